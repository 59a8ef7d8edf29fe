// @ts-check
// Whose page this tab shows. Requests go out with that user's token only, whoever signs in in another tab.
import { fragment, needsSignIn, operate, Refusal } from "./http.js";
import { expireToken, hasExpired, storedToken, storeToken, watchToken } from "./token.js";

/** @typedef {Api.AccountFragment} User */

/** @type {Api.Role[]} Each role can do all that those before it can. */
export const ROLES = ["READER", "CLERK", "EDITOR", "ADMIN"];

fragment(`fragment Account on User { id displayName firstName lastName email role }`);

/** @type {{token: string | null, user: User | null}} The token stays after it has expired, to be refused again. */
let shown = { token: storedToken(), user: null };
let isKnown = false;
/** @type {Promise<void> | undefined} */
let following;
/** @type {((former: User | null) => void)[]} */
const listeners = [];
/** @type {() => boolean} */
let hasWorkInHand = () => false;

/** Thrown in place of a request that belonged to the former user. */
export class UserChanged extends Error {}

/** @param {(former: User | null) => void} listener must drop everything of the former user */
export function onUserChange(listener) {
  listeners.push(listener);
}

/** @param {() => boolean} test whether the view should outlive an expired session, to be sent after signing in again */
export function startSession(test) {
  hasWorkInHand = test;
  // If the server cannot be asked, the next request tries again.
  watchToken(() => follow().catch(() => {}));
}

/** The user whose page this is, without asking the server. */
export function shownUser() {
  return shown.user;
}

/**
 * Asks the server, so that a changed role takes effect.
 * @param {boolean} keepsWork whether an expired session is an error, and not the end of the user's page
 */
export async function currentUser(keepsWork) {
  await follow();
  const { token } = shown;
  try {
    const user = await userOf(token);
    if (token === shown.token) adopt(token, user);
  } catch (error) {
    if (!needsSignIn(error) || (keepsWork && hasWorkInHand())) throw error;
    if (token === shown.token) adopt(null, null);
  }
  return shown.user;
}

/**
 * Runs a request as the user whose page this is.
 * @type {<Result>(request: (token: string | null) => Promise<Result>) => Promise<Result>}
 */
export async function asShownUser(request) {
  const before = shown.user?.id;
  await follow();
  if (shown.user?.id !== before) throw new UserChanged();
  const { token } = shown;
  const result = await request(token).catch((error) => {
    if (token && needsSignIn(error)) {
      expireToken(token);
      if (token === shown.token && !hasWorkInHand()) adopt(null, null);
    }
    throw error;
  });
  if (shown.user?.id !== before) throw new UserChanged();
  return result;
}

/** @type {(user: User | null, role: Api.Role) => boolean} */
export function hasRole(user, role) {
  return Boolean(user?.role) && ROLES.indexOf(user?.role ?? "READER") >= ROLES.indexOf(role);
}

/** @param {User} user For a user without a name, their address says more than "User 1". */
export function nameOf({ firstName, lastName, email, displayName }) {
  return firstName || lastName ? displayName : (email ?? displayName);
}

/** @param {Record<string, string>} credentials */
export async function signIn({ email, password }) {
  const { result } = await operate(
    `mutation SignIn($email: String!, $password: String!) {
      result: login(email: $email, password: $password) { ... on Session { token } ...Errors } }`,
    { email, password },
    null,
  );
  await begin(result);
}

/** @param {Record<string, string>} values */
export async function register({ email, password, firstName, lastName }) {
  const { result } = await operate(
    `mutation Register($input: UserInput!) { result: register(input: $input) { ... on Session { token } ...Errors } }`,
    { input: { email, password, firstName, lastName } },
    null,
  );
  await begin(result);
}

/** For a session that has ended, when its user does not come back. */
export function forgetUser() {
  adopt(null, null);
}

/** This browser forgets the token at once. The result is false if the server could not be told. */
export async function signOut() {
  const { token } = shown;
  storeToken(null);
  adopt(null, null);
  return operate(`mutation SignOut { logout }`, {}, token).then(() => true, needsSignIn);
}

/** @param {Api.SignInMutation["result"]} session */
async function begin(session) {
  if ("message" in session) throw new Refusal(session.message, session);
  storeToken(session.token);
  await follow();
}

/** Takes the token that all tabs share, once it is known whose it is. */
function follow() {
  following ??= catchUp().finally(() => {
    following = undefined;
  });
  return following;
}

async function catchUp() {
  for (let token = storedToken(); token !== shown.token; token = storedToken()) {
    if (!token && hasExpired() && hasWorkInHand()) return;
    const user = await userOf(token).catch((error) => (needsSignIn(error) ? null : Promise.reject(error)));
    if (token === storedToken()) adopt(token, user);
  }
}

/** @param {string | null} token */
async function userOf(token) {
  if (!token) return null;
  try {
    return (await operate(`query CurrentUser { currentUser { ...Account } }`, {}, token)).currentUser;
  } catch (error) {
    if (needsSignIn(error)) expireToken(token);
    throw error;
  }
}

/** @type {(token: string | null, user: User | null) => void} */
function adopt(token, user) {
  const former = shown.user;
  const hasChanged = isKnown && former?.id !== user?.id;
  shown = { token, user };
  isKnown = true;
  if (hasChanged) for (const listener of listeners) listener(former);
}

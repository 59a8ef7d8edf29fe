// @ts-check
// Requests with a given token. A failure is a Refusal whose message is fit to show.
import { plain } from "./wording.js";

/**
 * @typedef {{field: string, message: string}} Violation
 *
 * @typedef {object} Details
 * @property {string} [code] that of a GraphQL error
 * @property {string} [__typename] that of a UserError
 * @property {Violation[]} [violations]
 * @property {number | null} [currentVersion]
 * @property {string | null} [existingId]
 */

/** A failure with the details that the server gave. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {Details} [details]
   */
  constructor(message, details = {}) {
    super(plain(message));
    this.details = details;
  }
}

/** @type {(error: unknown) => Details} */
export function detailsOf(error) {
  return error instanceof Refusal ? error.details : {};
}

/** @param {unknown} error */
export function needsSignIn(error) {
  return detailsOf(error).code === "UNAUTHENTICATED";
}

/** @type {(path: string, request: RequestInit, token: string | null) => Promise<Response>} */
export async function send(path, request, token) {
  const headers = { ...request.headers, ...(token && { authorization: `Bearer ${token}` }) };
  const response = await fetch(path, { ...request, headers }).catch(unreachable);
  if (!response.ok) throw refusal(response.status, await response.json().catch(() => null));
  return response;
}

/**
 * @template {keyof Api.Operations} Source
 * @param {Source} source
 * @param {Api.Operations[Source]["variables"] | undefined} variables
 * @param {string | null} token
 * @returns {Promise<Api.Operations[Source]["data"]>}
 */
export async function operate(source, variables, token) {
  const body = JSON.stringify({ query: withFragments(source), variables });
  const response = await send(
    "/graphql",
    { method: "POST", headers: { "content-type": "application/json" }, body },
    token,
  );
  const { data, errors } = await response.json().catch(unreachable);
  if (errors) throw new Refusal(errors[0].message, errors[0].extensions);
  return data;
}

/** @type {Map<string, string>} */
const fragments = new Map();

/** @param {string} source a GraphQL fragment, which any operation may then spread */
export function fragment(source) {
  fragments.set(source.split(" ")[1], source);
}

/** @param {string} source */
function withFragments(source) {
  const parts = new Set([source]);
  for (const part of parts) {
    for (const [, name] of part.matchAll(/\.\.\.([A-Z]\w*)/g)) parts.add(fragments.get(name) ?? "");
  }
  return [...parts].join("\n");
}

/**
 * @param {number} status
 * @param {{detail?: string, errors?: {message: string}[]} | null} body a problem document, or GraphQL errors
 */
export function refusal(status, body) {
  if (status === 401) return new Refusal("Your session has ended. Sign in again.", { code: "UNAUTHENTICATED" });
  return new Refusal(body?.detail ?? body?.errors?.[0].message ?? `The server answered ${status}.`, {
    code: status === 409 ? "CONFLICT" : undefined,
  });
}

/** @returns {never} */
function unreachable() {
  throw new Refusal("The server could not be reached. It is safe to try again.");
}

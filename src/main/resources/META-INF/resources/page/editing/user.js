// @ts-check
// The fields of an account, for its owner and for admins.
import { graphql, mutate } from "../api.js";
import { ROLES } from "../session.js";
import { label } from "../words.js";
import { choice, flag, text } from "./fields.js";

/** @type {Record<Exclude<keyof Api.UserPatch, "preferences">, import("./fields.js").Field>} */
const FIELDS = {
  firstName: text("First name"),
  lastName: text("Last name"),
  role: choice("Role", ROLES, label),
  email: text("Email", { inputmode: "email" }),
  currentPassword: password("Current password", "current-password"),
  password: password("New password", "new-password"),
  adminNotes: text("Notes for admins", { rows: 3 }),
  isActive: flag("The account can be used"),
};

/** @param {(keyof typeof FIELDS)[]} names */
export function userFields(...names) {
  return Object.fromEntries(names.map((name) => [name, FIELDS[name]]));
}

/** @type {(id: string, asAdmin: boolean) => Promise<Api.UserToEditQuery["user"]>} */
export async function loadUser(id, asAdmin) {
  const query = `query UserToEdit($id: ID!, $asAdmin: Boolean!) { user(id: $id) { ...Account isActive adminNotes @include(if: $asAdmin) } }`;
  return (await graphql(query, { id, asAdmin })).user;
}

/** @type {(id: string, input: Api.UserPatch) => Promise<unknown>} */
export function updateUser(id, input) {
  return mutate(
    `mutation UpdateUser($id: ID!, $input: UserPatch!) { result: updateUser(id: $id, input: $input) { ...Errors } }`,
    { id, input },
  );
}

/** @type {(name: string, autocomplete: string) => import("./fields.js").Field} Spaces are part of a password. */
function password(name, autocomplete) {
  return { ...text(name, { type: "password", autocomplete }), toInput: String };
}

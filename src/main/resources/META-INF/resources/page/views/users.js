// @ts-check
// An admin's list of users, and the forms that add and change one.
import { html } from "lit-html";
import { graphql, mutate } from "../api.js";
import { editor, stillThere } from "../editing/editor.js";
import { choices } from "../editing/fields.js";
import { loadUser, updateUser, userFields } from "../editing/user.js";
import { buttons, emailField, field, form, primary } from "../parts/forms.js";
import { desk, notFound } from "../parts/notices.js";
import { changed, paging } from "../parts/paging.js";
import { table } from "../parts/table.js";
import { go } from "../router.js";
import { nameOf, ROLES } from "../session.js";
import { markSaved } from "../unsaved.js";
import { label } from "../words.js";

const USERS = `query Users($name: String, $limit: Int, $offset: Int) {
  users(name: $name, limit: $limit, offset: $offset) { ...Account isActive } }`;
const CREATE = `mutation CreateUser($input: UserInput!, $role: Role) {
  result: createUser(input: $input, role: $role) { ...Errors } }`;

/** @type {import("../router.js").View} */
export async function usersView({ query }) {
  const page = paging(query, 50);
  const name = query.get("name");
  const users = (await graphql(USERS, { name, ...page.variables })).users ?? [];
  const rows = page
    .shown(users)
    .map((user) => [
      html`<a href="/users/${user.id}">${nameOf(user)}</a>`,
      user.email,
      user.role && label(user.role),
      user.isActive ? "Active" : "Deactivated",
    ]);
  /** @type {import("../parts/forms.js").Action} */
  async function create({ role, email, password, firstName, lastName }, { form: element }) {
    await mutate(CREATE, { input: { email, password, firstName, lastName }, role: ROLES.find((one) => one === role) });
    markSaved(element);
    await go(changed(query, { name: email }));
  }
  const nameAndRole = html`<div class="fields">
    ${field("First name", "firstName")} ${field("Last name", "lastName")}
    ${field("Role", "role", { options: choices(ROLES, label) })}
  </div>`;
  const password = field("Password", "password", { type: "password", autocomplete: "new-password" });
  return desk(
    "Users",
    form(
      (values) => go(changed(query, values), { inPlace: true }),
      html`<div class="row">${field("Find by name or address", "name", { value: name })}<button>Find</button></div>`,
    ),
    table("Users", ["Name", "Email", "Role", "State"], rows),
    page.links(users),
    html`<h2>Add a user</h2>`,
    form(create, [nameAndRole, emailField("", "off"), password, buttons(primary("Add user"))], { guarded: true }),
  );
}

/** @type {import("../router.js").View} */
export async function userView({ id, user: admin }) {
  const user = await loadUser(id, true);
  if (!user) return notFound("user");
  const isOwn = user.id === admin?.id;
  const hint = `Leave the new password empty to keep the old one.${isOwn ? " To change your own password or address, give your current password too." : ""}`;
  const form = editor({
    fields: userFields(
      "firstName",
      "lastName",
      "role",
      "email",
      "currentPassword",
      "password",
      "adminNotes",
      "isActive",
    ),
    layout: (controls) => html`<div class="fields">${controls("firstName", "lastName", "role")}</div>
      ${controls("email", "password")} ${isOwn ? controls("currentPassword") : null}
      <p class="quiet hint">${hint}</p>
      ${controls("adminNotes", "isActive")}`,
    stored: user,
    actions: [html`<a href="/users">Cancel</a>`],
    reload: () => stillThere(user.id, () => loadUser(id, true)),
    send: (input) => updateUser(user.id, input),
    onSaved: () => go("/users"),
  });
  return desk(nameOf(user), form);
}

// @ts-check
// One's own name, password and API tokens.
import { html, nothing } from "lit-html";
import { graphql, mutate } from "../api.js";
import { find, moveFocus, stateful } from "../dom.js";
import { editor } from "../editing/editor.js";
import { loadUser, updateUser, userFields } from "../editing/user.js";
import { actionButton, buttons, field, form, primary } from "../parts/forms.js";
import { desk, notFound } from "../parts/notices.js";
import { table } from "../parts/table.js";
import { refresh } from "../router.js";
import { hasRole, ROLES } from "../session.js";
import { label, moment } from "../words.js";

/** @typedef {NonNullable<Api.OwnAccountQuery["currentUser"]>} Account */

const ACCOUNT = `query OwnAccount { currentUser { ...Account apiTokens { id label role expiresAt } } }`;
const CREATE_TOKEN = `mutation CreateToken($label: String!, $role: Role, $expiresAt: DateTime) {
  result: createApiToken(label: $label, role: $role, expiresAt: $expiresAt) { ... on Session { token } ...Errors } }`;

/** @type {import("../router.js").View} */
export async function accountView() {
  const { currentUser: user } = await graphql(ACCOUNT);
  if (!user) return notFound("account");
  return desk(
    "Your account",
    html`<p class="quiet">${[user.email, user.role && label(user.role)].filter(Boolean).join(" · ")}</p>`,
    html`<h2>Name</h2>`,
    changeForm(user, userFields("firstName", "lastName"), "Save name", "Your name is saved."),
    html`<h2>Password</h2>`,
    changeForm(
      user,
      userFields("currentPassword", "password"),
      "Change password",
      "Your password is changed, and your other sessions have ended.",
    ),
    html`<h2 id="tokens">API tokens</h2>`,
    tokens(user),
  );
}

/** @type {(user: Account, fields: import("../editing/fields.js").Fields, saveText: string, done: string) => unknown} */
function changeForm(user, fields, saveText, done) {
  return stateful({ saved: false }, (state, redraw) =>
    editor({
      fields,
      layout: (controls) => html`<div class="fields">${controls(...Object.keys(fields))}</div>`,
      stored: user,
      saveText,
      actions: [html`<span role="status">${state.saved ? done : nothing}</span>`],
      reload: () => loadUser(user.id, false),
      send(input) {
        state.saved = false;
        redraw();
        // Without a new password, the server says that one is needed.
        return updateUser(user.id, "password" in fields ? { password: "", ...input } : input);
      },
      onSaved() {
        state.saved = true;
        return refresh();
      },
    }),
  );
}

/** @param {Account} user */
function tokens(user) {
  return stateful({ secret: "" }, (state) => {
    /** @type {import("../parts/forms.js").Action} */
    async function create({ label: name, role, expiresAt }, { form: element }) {
      const expiry = expiresAt ? new Date(`${expiresAt}T23:59:59`).toISOString() : null;
      state.secret = (
        await mutate(CREATE_TOKEN, { label: name, role: ROLES.find((one) => one === role), expiresAt: expiry })
      ).token;
      element.reset();
      await refresh();
      moveFocus(find("#secret"));
    }
    /** @param {string} id */
    async function revoke(id) {
      await mutate(`mutation RevokeToken($id: ID!) { result: revokeApiToken(id: $id) }`, { id });
      state.secret = "";
      await refresh();
      moveFocus(find("#tokens"));
    }
    const rows = (user.apiTokens ?? []).map((token) => [
      token.label,
      label(token.role),
      token.expiresAt ? moment(token.expiresAt) : "Never",
      actionButton("Revoke", () => revoke(token.id)),
    ]);
    const secret = html`<p class="panel" id="secret">
      Copy this token now. It is shown only once. <code>${state.secret}</code></p>`;
    const roles = ROLES.filter((role) => hasRole(user, role));
    const fields = html`<div class="fields">
      ${field("Label", "label", { required: true })}
      ${field("Role", "role", { options: roles.map((role) => [role, label(role)]) })}
      ${field("Last day, if any", "expiresAt", { type: "date" })}
    </div>`;
    return html`<p>A token lets a program use the API as you.
      It sends the token as <code>Authorization: Bearer</code>. A web shop needs the role Clerk. Such a token can also read borrowers.</p>
      ${rows.length ? table("API tokens", ["Label", "Role", "Expires", "Action"], rows) : nothing}
      ${state.secret ? secret : nothing}
      ${form(create, [fields, buttons(primary("Make a token"))], { guarded: true })}`;
  });
}

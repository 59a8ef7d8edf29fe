// @ts-check
// Signing in and registering. A new user draws the view again, which then moves on.
import { html } from "lit-html";
import { graphql } from "../api.js";
import { buttons, emailField, field, form, primary, signInFields } from "../parts/forms.js";
import { notice, signInLink } from "../parts/notices.js";
import { go } from "../router.js";
import { register, signIn } from "../session.js";

const REGISTRATION = `query Registration { registrationOpen }`;

/** @type {import("../router.js").View} */
export async function signInView(visit) {
  const { registrationOpen } = await graphql(REGISTRATION);
  const registering = registrationOpen && html`<a href="/register${location.search}">Make an account</a>`;
  return screen(visit, "Sign in", form(signIn, [signInFields(), buttons(primary("Sign in"), registering)]));
}

/** @type {import("../router.js").View} */
export async function registerView(visit) {
  if (!visit.user && !(await graphql(REGISTRATION)).registrationOpen) {
    return notice("Registration is closed", "An admin can make an account for you.", signInLink("Sign in"));
  }
  const fields = [
    field("First name", "firstName", { autocomplete: "given-name" }),
    field("Last name", "lastName", { autocomplete: "family-name" }),
    emailField(),
    field("Password, of 12 characters or more", "password", { type: "password", autocomplete: "new-password" }),
    html`<p class="quiet">Your name is shown beside your reviews. Your address is not.</p>`,
    buttons(primary("Register")),
  ];
  return screen(visit, "Make an account", form(register, fields));
}

/** @type {(visit: import("../router.js").Visit, title: string, fields: unknown) => import("../router.js").Screen} */
function screen({ user, query, signal }, title, fields) {
  if (user && !signal.aborted) go(ownAddress(query.get("next") ?? "/"), { replace: true });
  return { title, content: html`<div class="narrow"><h1>${title}</h1>${fields}</div>` };
}

/** @param {string} address from a link, which anyone may have written */
function ownAddress(address) {
  return address.startsWith("/") ? location.origin + address : "/";
}

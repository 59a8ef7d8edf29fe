// @ts-check
// Signing in and registering. A new token draws the view again, which then moves on.
import { h } from "../dom.js";
import { buttons, field, form } from "../parts/forms.js";
import { go } from "../router.js";
import { register, signIn } from "../session.js";

/** @type {import("../router.js").View} */
export function signInView(visit) {
  return screen(
    visit,
    "Sign in",
    form(
      signIn,
      emailField(),
      passwordField("Password", { autocomplete: "current-password" }),
      buttons(
        h("button", { class: "primary" }, "Sign in"),
        h("a", { href: `/register${location.search}` }, "Make an account"),
      ),
    ),
  );
}

/** @type {import("../router.js").View} */
export function registerView(visit) {
  return screen(
    visit,
    "Make an account",
    form(
      register,
      field("First name", h("input", { name: "firstName", autocomplete: "given-name" })),
      field("Last name", h("input", { name: "lastName", autocomplete: "family-name" })),
      emailField(),
      passwordField("Password, of 12 characters or more", { autocomplete: "new-password" }),
      h("p", { class: "quiet" }, "Your name is shown beside your reviews. Your address is not."),
      buttons(h("button", { class: "primary" }, "Register")),
    ),
  );
}

/**
 * @param {import("../router.js").Visit} visit
 * @param {string} title
 * @param {HTMLFormElement} fields
 */
function screen({ user, query }, title, fields) {
  if (user) go(ownAddress(query.get("next") ?? "/"), { replace: true });
  return { title, content: [h("div", { class: "narrow" }, h("h1", {}, title), fields)] };
}

/** @param {string} address from a link, which anyone may have written */
function ownAddress(address) {
  return address.startsWith("/") ? location.origin + address : "/";
}

/** Not type="email", which refuses addresses with accents that the server takes. */
function emailField() {
  const hints = { inputmode: "email", autocomplete: "username", autocapitalize: "none" };
  return field("Email", h("input", { name: "email", required: true, ...hints }));
}

/**
 * @param {string} label
 * @param {{autocomplete: string}} hints
 */
function passwordField(label, hints) {
  return field(label, h("input", { name: "password", type: "password", required: true, ...hints }));
}

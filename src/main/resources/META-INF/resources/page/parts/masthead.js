// @ts-check
// The search box and the links above every view.
import { html, nothing, render } from "lit-html";
import { find, moveFocus } from "../dom.js";
import { hasRole, nameOf, signOut } from "../session.js";
import { mayLeave } from "../unsaved.js";
import { signInLink } from "./notices.js";
import { clearSearchBox, showTerm } from "./search-box.js";

/** @type {[role: Api.Role, address: string, text: string][]} */
const LINKS = [
  ["READER", "/library", "My library"],
  ["CLERK", "/till", "Till"],
  ["CLERK", "/desk", "Desk"],
  ["EDITOR", "/sales", "Sales"],
  ["EDITOR", "/add-book", "Add a book"],
  ["EDITOR", "/import", "Import"],
  ["EDITOR", "/trash", "Trash"],
  ["ADMIN", "/users", "Users"],
];

/** @param {import("../router.js").Visit} visit */
export function updateMasthead({ query, user }) {
  showTerm(query.get("q") ?? "");
  document.querySelector("#account .served")?.remove();
  const links = LINKS.map(([role, address, text]) =>
    hasRole(user, role) ? html`<a href=${address}>${text}</a>` : nothing,
  );
  render(
    user
      ? html`${links}
          <a href="/account" class="quiet">${nameOf(user)}</a>
          <button class="link" @click=${leave}>Sign out</button>`
      : signInLink("Sign in"),
    find("#account"),
  );
}

/** Removes what the former user left, without waiting for the server. */
export function clearMasthead() {
  clearSearchBox();
  for (const part of ["#account", "#backup-status", "#backup-warning", "#warning", "#sign-out-warning"]) {
    render(nothing, find(part));
  }
}

async function leave() {
  if (!mayLeave()) return;
  const hasEnded = signOut();
  moveFocus(find("main"));
  if (await hasEnded) return;
  render(
    html`<p class="error" role="alert">You are signed out in this browser, but the server could not be reached to end
      your session. It ends when it expires, or when you change your password.</p>`,
    find("#sign-out-warning"),
  );
}

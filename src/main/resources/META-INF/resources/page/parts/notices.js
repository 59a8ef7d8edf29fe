// @ts-check
// The frames of views, and what a view shows in place of its content.
import { html } from "lit-html";
import { hasRole } from "../session.js";

/** @typedef {import("../router.js").Screen} Screen */

/** @type {(title: string, ...paragraphs: unknown[]) => Screen} */
export function notice(title, ...paragraphs) {
  const text = paragraphs.map((paragraph) => html`<p>${paragraph}</p>`);
  return { title, isNotice: true, content: html`<div class="notice"><h1>${title}</h1>${text}</div>` };
}

/** @type {(title: string, ...content: unknown[]) => Screen} A view of one column, for forms and tables. */
export function desk(title, ...content) {
  return { title, content: html`<div class="desk"><h1>${title}</h1>${content.map((part) => part || null)}</div>` };
}

/** @param {string} thing */
export function notFound(thing) {
  return notice(`No such ${thing}`, html`<a href="/">Go to the catalogue</a>`);
}

/** @type {(role: Api.Role, view: import("../router.js").View) => import("../router.js").View} */
export function forRole(role, view) {
  return (visit) => {
    if (hasRole(visit.user, role)) return view(visit);
    const title = role === "READER" ? "This needs an account" : `This is for ${role.toLowerCase()}s`;
    return notice(title, visit.user ? "An admin can give your account that role." : signInLink("Sign in to go on"));
  };
}

/**
 * @param {string} text
 * @param {string} [next] where to go afterwards
 */
export function signInLink(text, next = location.pathname + location.search) {
  const onTheWay = ["/sign-in", "/register"].includes(location.pathname);
  const query = onTheWay ? location.search : `?${new URLSearchParams({ next })}`;
  return html`<a href="/sign-in${query}">${text}</a>`;
}

// @ts-check
// What a view shows in place of its content.
import { h } from "../dom.js";

/**
 * @param {string} title
 * @param {(import("../dom.js").Child | import("../dom.js").Child[])[]} paragraphs
 * @returns {import("../router.js").Screen}
 */
export function notice(title, ...paragraphs) {
  const text = paragraphs.map((paragraph) => h("p", {}, paragraph));
  return { title, content: [h("div", { class: "notice" }, h("h1", {}, title), text)] };
}

/** @param {string} thing */
export function notFound(thing) {
  return notice(`No such ${thing}`, h("a", { href: "/" }, "Go to the catalogue"));
}

/** @param {import("../session.js").User | null} user */
export function forEditors(user) {
  return notice(
    "Importing is for editors",
    user ? "An admin can give your account that role." : signInLink("Sign in as an editor"),
  );
}

/**
 * @param {string} text
 * @param {string} [next] where to go afterwards
 */
export function signInLink(text, next = location.pathname + location.search) {
  const onTheWay = ["/sign-in", "/register"].includes(location.pathname);
  const query = onTheWay ? location.search : `?${new URLSearchParams({ next })}`;
  return h("a", { href: `/sign-in${query}` }, text);
}

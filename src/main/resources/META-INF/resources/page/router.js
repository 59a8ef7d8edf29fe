// @ts-check
// Shows the view that the address names.
import { announce, fill, find, h, moveFocus } from "./dom.js";
import { currentUser } from "./session.js";

/**
 * @typedef {object} Visit
 * @property {string} id the path's second segment
 * @property {URLSearchParams} query
 * @property {import("./session.js").User | null} user
 * @property {AbortSignal} signal aborted once another visit begins
 *
 * @typedef {{title: string, content: import("./dom.js").Child[]}} Screen
 * @typedef {(visit: Visit) => Screen | Promise<Screen>} View
 */

/** @type {Record<string, View>} */
let views = {};
/** @type {(visit: Visit) => void} */
let onVisit;
let latest = new AbortController();

/**
 * @param {Record<string, View>} viewsByPath
 * @param {(visit: Visit) => void} listener
 */
export function start(viewsByPath, listener) {
  views = viewsByPath;
  onVisit = listener;
  history.scrollRestoration = "manual";
  addEventListener("popstate", () => show());
  addEventListener("pagehide", rememberScroll);
  addEventListener("click", followLink);
  show({ focus: false });
}

/**
 * @param {string} address
 * @param {{replace?: boolean, focus?: boolean}} [options]
 */
export function go(address, { replace = false, focus = true } = {}) {
  rememberScroll();
  history[replace ? "replaceState" : "pushState"](null, "", address);
  return show({ focus });
}

/** Draws the present address. An answer that a later visit has overtaken is dropped. */
export async function show({ focus = true } = {}) {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  const main = find("main");
  main.ariaBusy = "true";
  const { title, content } = await load(signal).catch(failure);
  if (signal.aborted) return;
  document.title = `${title} · Colophon`;
  fill(main, content);
  main.ariaBusy = "false";
  if (focus) {
    moveFocus(main.querySelector("h1"));
  } else {
    announce(title);
  }
  scrollTo(0, history.state?.scroll ?? 0);
}

/** Draws the view again after a change, and stays at the same place in it. */
export function refresh() {
  rememberScroll();
  return show({ focus: false });
}

/** @param {AbortSignal} signal */
async function load(signal) {
  const { path, id } = parse(location.pathname);
  const query = new URLSearchParams(location.search);
  const visit = { id, query, signal, user: await currentUser() };
  signal.throwIfAborted();
  onVisit(visit);
  return (views[path] ?? views["/"])(visit);
}

/** @param {string} pathname */
function parse(pathname) {
  const [, first, id = ""] = pathname.split("/");
  return { path: id ? `/${first}/:id` : `/${first}`, id };
}

/**
 * @param {Error} error
 * @returns {Screen}
 */
function failure(error) {
  const title = "That did not work";
  const again = h("button", { click: () => show() }, "Try again");
  return { title, content: [h("h1", {}, title), h("p", {}, error.message), again] };
}

/** @param {MouseEvent} event */
function followLink(event) {
  const link = /** @type {Element} */ (event.target).closest("a");
  const modified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  if (link?.origin === location.origin && !modified && parse(link.pathname).path in views) {
    event.preventDefault();
    go(link.href);
  }
}

function rememberScroll() {
  history.replaceState({ scroll: scrollY }, "");
}

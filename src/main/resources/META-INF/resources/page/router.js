// @ts-check
// Shows the view that the address names.
import { html, nothing, render } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { announce, find, moveFocus, warn } from "./dom.js";
import { needsSignIn } from "./http.js";
import { notice, signInLink } from "./parts/notices.js";
import { rememberPlace, returnToPlace } from "./place.js";
import { currentUser } from "./session.js";
import { hasUnsavedInput, mayLeave } from "./unsaved.js";

/**
 * @typedef {object} Visit
 * @property {string} id the path's second segment
 * @property {URLSearchParams} query
 * @property {import("./session.js").User | null} user
 * @property {AbortSignal} signal aborted once another visit begins
 *
 * @typedef {{title: string, content: unknown, isNotice?: boolean}} Screen
 * @typedef {(visit: Visit) => Screen | Promise<Screen>} View
 */

const SITE_NAME = find(".wordmark").textContent ?? "";

/** @type {Record<string, View>} */
let views = {};
/** @type {(visit: Visit) => void} */
let onVisit;
let latest = new AbortController();
let shownAddress = "";
/** A new number makes lit-html build the view anew, so that no typing or state carries over. */
let screenNumber = 0;
let drawnNumber = 0;
let showsServersContent = true;

/**
 * @param {Record<string, View>} viewsByPath
 * @param {(visit: Visit) => void} listener
 */
export function start(viewsByPath, listener) {
  views = viewsByPath;
  onVisit = listener;
  history.scrollRestoration = "manual";
  addEventListener("popstate", () => (mayLeave() ? show() : history.pushState(null, "", shownAddress)));
  addEventListener("pagehide", () => isDrawn() && rememberPlace());
  addEventListener("scrollend", () => isDrawn() && rememberPlace());
  addEventListener("click", followLink);
  show({ focus: false });
}

/**
 * @param {string} address
 * @param {{replace?: boolean, inPlace?: boolean, link?: Element}} [options]
 *   `inPlace` keeps the focus and the scroll position
 */
export async function go(address, { replace = false, inPlace = false, link } = {}) {
  if (!inPlace && !mayLeave()) return;
  if (isDrawn()) rememberPlace(link);
  history[replace ? "replaceState" : "pushState"](null, "", address);
  await (inPlace ? refresh() : show());
}

/** Draws the present address. An answer that a later visit has overtaken is dropped. */
export async function show({ focus = true, anew = true } = {}) {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  const main = find("main");
  shownAddress = location.href;
  main.ariaBusy = "true";
  if (anew) screenNumber++;
  const keepsView = drawnNumber === screenNumber;
  const screen = await load(signal, keepsView).catch((/** @type {Error} */ error) => error);
  if (signal.aborted) return;
  main.ariaBusy = "false";
  if (keepsView && (screen instanceof Error || (screen.isNotice && hasUnsavedInput()))) {
    const reason = screen instanceof Error ? screen.message : `${screen.title}.`;
    return warn(html`What you see may be out of date. ${reason} <button @click=${() => refresh()}>Try again</button>`);
  }
  const { title, content } = screen instanceof Error ? failure(screen) : screen;
  warn(nothing);
  document.title = `${title} · ${SITE_NAME}`;
  drawnNumber = screenNumber;
  // The reader may already have scrolled through what the server has drawn.
  const keepsScroll = showsServersContent && scrollY > 0;
  draw(keyed(screenNumber, content));
  if (keepsView) return announce(title);
  const first = main.querySelector("[autofocus]");
  if (focus && !first) moveFocus(main.querySelector("h1"));
  if (!(keepsScroll || returnToPlace()) && first instanceof HTMLElement) first.focus();
  if (!focus) announce(title);
}

/** Draws the view again after a change. It keeps its place and what is typed in its forms, even if that fails. */
export function refresh() {
  return show({ focus: false, anew: false });
}

/** Removes the view at once, without asking, and draws the address anew. */
export function showAfresh(address = location.href) {
  draw(nothing);
  document.title = SITE_NAME;
  history.replaceState(null, "", address);
  return show({ focus: false });
}

/** @param {unknown} content The first one replaces what the server has drawn, within one frame. */
function draw(content) {
  const main = find("main");
  const focused = showsServersContent && main.querySelector("a:focus")?.getAttribute("href");
  if (showsServersContent) main.replaceChildren();
  showsServersContent = false;
  render(content, main);
  if (focused) [...main.querySelectorAll("a")].find((link) => link.getAttribute("href") === focused)?.focus();
}

/** @type {(signal: AbortSignal, keepsView: boolean) => Promise<Screen>} */
async function load(signal, keepsView) {
  const { path, id } = parse(location.pathname);
  const query = new URLSearchParams(location.search);
  const visit = { id, query, signal, user: await currentUser(keepsView) };
  signal.throwIfAborted();
  onVisit(visit);
  return (views[path] ?? views["/"])(visit);
}

/** @param {string} pathname */
function parse(pathname) {
  const [, first = "", id = "", ...rest] = pathname.replace(/\/$/, "").split("/");
  return { path: id ? ["", first, ":id", ...rest].join("/") : `/${first}`, id };
}

/** @type {(error: Error) => Screen} */
function failure(error) {
  if (needsSignIn(error)) return notice("This catalogue is private", signInLink("Sign in to see it"));
  return notice("That did not work", error.message, html`<button @click=${() => show()}>Try again</button>`);
}

/** @param {MouseEvent} event */
function followLink(event) {
  const link = /** @type {Element} */ (event.target).closest("a");
  const modified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  if (link?.origin === location.origin && !modified && parse(link.pathname).path in views) {
    event.preventDefault();
    go(link.href, { link });
  }
}

function isDrawn() {
  return drawnNumber === screenNumber && shownAddress === location.href;
}

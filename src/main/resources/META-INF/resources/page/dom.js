// @ts-check
// What views need beside lit-html's templates. In those, a string always becomes text and never markup.
import { html, nothing, render } from "lit-html";
import { AsyncDirective, directive } from "lit-html/async-directive.js";

class Stateful extends AsyncDirective {
  /** @type {unknown} */
  #state;
  /** @type {(state: any, redraw: () => void) => unknown} */
  #draw = () => {};

  #redraw = () => {
    if (this.isConnected) this.setValue(this.#draw(this.#state, this.#redraw));
  };

  /**
   * @param {unknown} initial
   * @param {(state: any, redraw: () => void) => unknown} draw
   */
  render(initial, draw) {
    this.#state ??= initial;
    this.#draw = draw;
    return draw(this.#state, this.#redraw);
  }
}

const statefulDirective = directive(Stateful);

/**
 * A part of a view with a state of its own, which it keeps when the view is refreshed.
 * @type {<State>(initial: State, draw: (state: State, redraw: () => void) => unknown) => unknown}
 */
export function stateful(initial, draw) {
  // Without the template around it, `keyed` would not reset the state.
  return html`${statefulDirective(initial, draw)}`;
}

/**
 * An element that is known to be on the page.
 * @param {string} selector
 */
export function find(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

/** @param {Event} event of an input, a select or a text area */
export function controlOf(event) {
  return /** @type {HTMLInputElement} */ (event.target);
}

/** @param {Element | null} element a heading, or anything else that Tab passes over */
export function moveFocus(element) {
  if (!(element instanceof HTMLElement)) return;
  element.tabIndex = -1;
  element.focus();
}

/** @param {string} message for screen readers, about a change away from the focus */
export function announce(message) {
  find("#announcer").textContent = message;
}

/** @param {unknown} message shown above the view until the next one is drawn. `nothing` removes it. */
export function warn(message) {
  render(message === nothing ? nothing : html`<p class="error" role="alert">${message}</p>`, find("#warning"));
}

/**
 * @param {Blob} content
 * @param {string} name
 */
export function saveFile(content, name) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// @ts-check
// Forms and their controls.
import { html, nothing, render } from "lit-html";
import { controlOf } from "../dom.js";
import { forgetUser, shownUser, signIn } from "../session.js";
import { markUnsaved } from "../unsaved.js";
import { allowRepeat, submit } from "./submitting.js";

/**
 * @typedef {import("./submitting.js").Action} Action
 *
 * @typedef {object} Control
 * @property {string | number | null} [value]
 * @property {string} [type] of an input
 * @property {number} [rows] makes it a text area
 * @property {[value: string, text: string][]} [options] makes it a select
 * @property {string} [hint]
 * @property {string} [list] the id of a datalist
 * @property {string} [autocomplete]
 * @property {string} [inputmode]
 * @property {boolean} [required]
 * @property {boolean} [autofocus]
 * @property {(value: string) => void} [onInput]
 * @property {() => void} [onFocus]
 */

/**
 * A form that acts once at a time, and keeps what was typed when that fails.
 * @param {Action} action
 * @param {unknown} content
 * @param {{guarded?: boolean}} [options] whether leaving it unsaved asks first
 */
export function form(action, content, { guarded = false } = {}) {
  /** @param {Event} event */
  function input(event) {
    markUnsaved(controlOf(event));
    allowRepeat(/** @type {Element} */ (event.currentTarget));
  }
  return html`<form
    method="post"
    ?data-guarded=${guarded}
        @beforeinput=${refuseTypingWhileBusy}
    @input=${input}
    @submit=${(/** @type {SubmitEvent} */ event) => submit(event, action, signInAgain)}
  >
    ${content}
    <p class="error" role="alert"></p>
  </form>`;
}

/** @param {Event} event What is typed during a save would not be in it, and the saved values would then replace it. */
function refuseTypingWhileBusy(event) {
  if (/** @type {Element} */ (event.currentTarget).ariaBusy === "true") event.preventDefault();
}

/**
 * @param {string} text
 * @param {Action} action
 */
export function actionButton(text, action) {
  return form(action, html`<button>${text}</button>`);
}

/**
 * @param {string} label
 * @param {string} name
 * @param {Control} [control]
 */
export function field(label, name, control = {}) {
  return html`<div class="field">
    <label><span>${label}</span>${controlFor(name, control)}</label>
    ${control.hint ? html`<small class="quiet">${control.hint}</small>` : nothing} ${violationOf(name)}
  </div>`;
}

/**
 * @param {string} label
 * @param {string} name
 * @param {boolean} checked
 * @param {(checked: boolean) => void} [onChange]
 */
export function checkbox(label, name, checked, onChange) {
  const change = (/** @type {Event} */ event) => onChange?.(controlOf(event).checked);
  return html`<label class="check">
    <input type="checkbox" name=${name} .checked=${checked} @change=${change} />${label}
  </label>`;
}

/** @param {string} name The place for the violations of a field, and of its parts that have no place. */
export function violationOf(name) {
  return html`<span class="violation" data-field=${name}></span>`;
}

/** @param {unknown[]} children */
export function buttons(...children) {
  return html`<div class="buttons">${children.filter(Boolean)}</div>`;
}

/** @param {string} text */
export function primary(text) {
  return html`<button class="primary">${text}</button>`;
}

/** Not type="email", which refuses addresses with accents that the server takes. */
export function emailField(value = "", autocomplete = "username") {
  return field("Email", "email", { value, inputmode: "email", autocomplete, required: true });
}

export function signInFields() {
  return [emailField(), field("Password", "password", { type: "password", autocomplete: "current-password" })];
}

/**
 * @param {string} name
 * @param {Control} control
 */
function controlFor(name, control) {
  const { value, type, rows, options, list, autocomplete, inputmode, required, autofocus, onInput, onFocus } = control;
  const text = String(value ?? "");
  const input = (/** @type {Event} */ event) => onInput?.(controlOf(event).value);
  if (options) {
    return html`<select name=${name} @input=${input}>
      ${options.map(([key, shown]) => html`<option value=${key} .selected=${key === text}>${shown}</option>`)}
    </select>`;
  }
  if (rows) return html`<textarea name=${name} rows=${rows} dir="auto" .value=${text} @input=${input}></textarea>`;
  return html`<input
    name=${name}
    type=${type ?? "text"}
    list=${list ?? nothing}
    autocomplete=${autocomplete ?? "off"}
    inputmode=${inputmode ?? nothing}
    autocapitalize=${inputmode ? "none" : nothing}
    ?required=${required}
    ?autofocus=${autofocus}
    .value=${text}
    @input=${input}
    @focus=${onFocus}
  />`;
}

/**
 * Asks a question in a dialog.
 * @param {string} title
 * @param {(close: (answer: boolean) => void) => unknown} content
 * @returns {Promise<boolean>} false if the dialog is closed in any other way
 */
export function ask(title, content) {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  dialog.ariaLabel = title;
  render(html`<h2>${title}</h2>${content((answer) => dialog.close(answer ? "yes" : ""))}`, dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    }),
  );
}

/** @type {(title: string, content: unknown, yes: string) => Promise<boolean>} */
export function confirmed(title, content, yes) {
  return ask(title, (close) => [
    content,
    buttons(html`<button class="primary" @click=${() => close(true)}>${yes}</button>`, cancelButton(close)),
  ]);
}

/** The view waits behind the dialog. Unless the same user signs in, it is dropped, and the result is false. */
export async function signInAgain() {
  const former = shownUser();
  if (!former) return false;
  const isBack = await ask("Sign in again", (close) => {
    /** @type {Action} */
    async function resume(credentials) {
      await signIn(credentials);
      close(shownUser()?.id === former?.id);
    }
    return html`<p class="hides-view">
        Your session has ended. Once you have signed in, what you were doing goes on. If you cancel, what you have not
        saved is lost.
      </p>
      ${form(resume, [signInFields(), buttons(primary("Sign in"), cancelButton(close))])}`;
  });
  if (!isBack && shownUser()?.id === former.id) forgetUser();
  return isBack;
}

/** @param {(answer: boolean) => void} close */
function cancelButton(close) {
  return html`<button type="button" @click=${() => close(false)}>Cancel</button>`;
}

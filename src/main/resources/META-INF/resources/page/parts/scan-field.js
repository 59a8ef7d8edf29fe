// @ts-check
// A field for a barcode scanner. Its scans are handled one after another, and none is lost.
import { html } from "lit-html";
import { find } from "../dom.js";
import { needsSignIn } from "../http.js";
import { onScan } from "../scanner.js";
import { field, form, signInAgain } from "./forms.js";

/**
 * @param {string} label
 * @param {(code: string) => Promise<void>} handle It runs again if the session had ended, so it must be safe to repeat.
 * @param {(code: string, error: Error) => void} onFailure
 * @param {AbortSignal} signal
 */
export function scanField(label, handle, onFailure, signal) {
  /** @type {Promise<unknown>} */
  let last = Promise.resolve();
  /** @type {<Result>(work: () => Promise<Result>) => Promise<Result>} It runs after the scans so far. */
  function inTurn(work) {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  }
  /** @type {(code: string) => Promise<void>} */
  const attempt = (code) =>
    handle(code).catch(async (error) =>
      needsSignIn(error) && (await signInAgain()) ? attempt(code) : onFailure(code, error),
    );
  const take = (/** @type {string} */ code) => inTurn(async () => (signal.aborted ? undefined : attempt(code)));
  const focus = () => find('[name="scan"]')?.focus();

  onScan((code, target) => (target.matches('#search *, [name="scan"]') ? null : () => take(code)), signal);
  // A barcode with letters is not recognised as a scan. Its Enter must not press the button that has the focus.
  addEventListener(
    "keydown",
    ({ key, target, ctrlKey, metaKey }) => {
      const isTypedNowhere = !(/** @type {Element} */ (target).closest("input, select, textarea, dialog"));
      if (isTypedNowhere && /^\S$/.test(key) && !ctrlKey && !metaKey) focus();
    },
    { signal },
  );

  /** @param {KeyboardEvent} event Not through the form, which would refuse a scan that follows another at once. */
  function enter(event) {
    const input = /** @type {HTMLInputElement} */ (event.target);
    if (event.key !== "Enter" || input.name !== "scan") return;
    event.preventDefault();
    if (input.value.trim()) take(input.value.trim());
    input.value = "";
  }
  /** @type {import("./forms.js").Action} */
  async function pressed({ scan }, { form: element }) {
    element.reset();
    if (scan.trim()) take(scan.trim());
    focus();
  }
  /** @param {{autofocus?: boolean, button?: string}} [options] */
  const control = ({ autofocus = true, button = "Enter" } = {}) =>
    form(
      pressed,
      html`<div class="row" @keydown=${enter}>${field(label, "scan", { autofocus })}<button>${button}</button></div>`,
    );
  return { control, inTurn, focus };
}

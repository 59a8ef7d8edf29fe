// @ts-check
// Runs a form's action so that it happens once, however often it is sent and whatever becomes of the session.
import { detailsOf, needsSignIn } from "../http.js";
import { UserChanged } from "../session.js";
import { markSaved } from "../unsaved.js";
import { showProblem } from "./form-problems.js";

/**
 * @typedef {object} Submission
 * @property {string} button the value of the button that was pressed
 * @property {HTMLFormElement} form
 * @property {string} key for a mutation's `idempotencyKey`. It stays the same until the server has answered.
 *
 * @typedef {(values: Record<string, string>, submission: Submission) => Promise<void>} Action
 */

/** The longest that systems allow between the two clicks of a double click. */
const DOUBLE_CLICK_MS = 1000;

/** @type {WeakMap<HTMLFormElement, string>} */
const keys = new WeakMap();
/** @type {WeakMap<HTMLFormElement, Promise<boolean>>} */
const running = new WeakMap();

/**
 * @param {SubmitEvent} event
 * @param {Action} action
 * @param {() => Promise<boolean>} signInAgain gives whether the same user has
 */
export function submit(event, action, signInAgain) {
  event.preventDefault();
  const form = /** @type {HTMLFormElement} */ (event.currentTarget);
  if (form.ariaBusy === "true" || event.submitter?.ariaDisabled === "true") return;
  running.set(form, run(form, event.submitter, action, signInAgain));
}

/** @param {HTMLFormElement} form is sent as if by its first button. The result is whether its action succeeded. */
export async function submitted(form) {
  if (form.ariaBusy !== "true") {
    running.delete(form);
    form.requestSubmit();
  }
  return (await running.get(form)) ?? false;
}

/** @param {Element} form may be sent again at once, because something in it has changed */
export function allowRepeat(form) {
  for (const button of form.querySelectorAll("[aria-disabled]")) button.removeAttribute("aria-disabled");
}

/** Not crypto.randomUUID, which a page without HTTPS lacks. */
export function newKey() {
  return [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join("-");
}

/** @type {(form: HTMLFormElement, button: HTMLElement | null, action: Action, signInAgain: () => Promise<boolean>) => Promise<boolean>} */
async function run(form, button, action, signInAgain) {
  const pressedAt = performance.now();
  const values = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, `${value}`]));
  const key = keys.get(form) ?? newKey();
  const attempt = () => action(values, { button: button?.getAttribute("value") ?? "", form, key });
  keys.set(form, key);
  form.ariaBusy = "true";
  showProblem(form, null);
  try {
    await attempt().catch(async (error) =>
      needsSignIn(error) && (await signInAgain()) ? attempt() : Promise.reject(error),
    );
    keys.delete(form);
    markSaved(form);
    button?.setAttribute("aria-disabled", "true");
    setTimeout(() => allowRepeat(form), pressedAt + DOUBLE_CLICK_MS - performance.now());
    return true;
  } catch (error) {
    // Only a mutation's own result says for certain what has become of the key. If it has added something, the form
    // keeps it, so that it cannot add a second one.
    const { __typename, existingId } = detailsOf(error);
    if (__typename === "Conflict" && !existingId) keys.delete(form);
    if (!(error instanceof UserChanged)) showProblem(form, /** @type {Error} */ (error));
    return false;
  } finally {
    form.ariaBusy = "false";
  }
}

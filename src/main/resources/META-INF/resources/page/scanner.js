// @ts-check
// A barcode scanner is a keyboard that types very fast, and then presses Enter. This tells it from a person, so that
// a scan never ends up in whichever field has the focus.

import { warn } from "./dom.js";

export const CODE_FIELDS = '[name="isbn"], [name="barcode"], [name="card"],   [name^="identifiers"]';
const QUICK_MS = 50;
/** A busy computer delays some keys of a scan, but not by more than this. */
const LONGEST_GAP_MS = 500;
const MIN_LENGTH = 8;

/**
 * @typedef {(code: string, target: HTMLElement) => (() => void) | null} Handler It gives null to leave the keys be.
 * @typedef {{key: string, gap: number, undo: () => void}} Stroke
 */

/** @type {Handler[]} The latest one gets the scan. */
const handlers = [];
/** @type {Stroke[]} The digits that have been typed without a pause. */
let run = [];
let lastAt = 0;

/** @type {(handler: Handler, signal?: AbortSignal) => void} */
export function onScan(handler, signal) {
  if (signal?.aborted) return;
  handlers.push(handler);
  signal?.addEventListener("abort", () => handlers.splice(handlers.indexOf(handler), 1));
}

addEventListener(
  "keydown",
  (event) => {
    if (event.key === "Shift") return;
    const target = /** @type {HTMLElement} */ (event.target);
    const gap = event.timeStamp - lastAt;
    const earlier = gap > LONGEST_GAP_MS ? [] : run;
    lastAt = event.timeStamp;
    run = /^[\dXx-]$/.test(event.key) ? [...earlier, { key: event.key, gap, undo: undoOf(target) }] : [];

    // A password manager types as fast as a scanner.
    const scan = event.key === "Enter" && !target.matches('[type="password"]') ? scanIn(earlier) : [];
    const take = scan.length ? (handlers.at(-1)?.(textOf(scan), target) ?? strayScan(textOf(scan), target)) : null;
    if (!take) return;
    event.preventDefault();
    event.stopPropagation();
    for (const { undo } of scan.toReversed()) undo();
    take();
  },
  { capture: true },
);

/** @type {Handler} A scan that no view has taken must not send a form. Only a field for a code gets its digits. */
function strayScan(code, target) {
  if (!target.matches('main input:not([name="scan"]), dialog input')) return null;
  if (!target.matches(CODE_FIELDS))
    return () => warn(`The scan ${code} was not used, because this field is for typing.`);
  return () => Object.assign(target, { value: code }).dispatchEvent(new Event("input", { bubbles: true }));
}

/** @type {(strokes: Stroke[]) => Stroke[]} Those that came from a scanner. A person may have typed digits before. */
function scanIn(strokes) {
  if (isIsbn13(textOf(strokes.slice(-13)))) return strokes.slice(-13);
  const quick = strokes.slice(1).filter(({ gap }) => gap <= QUICK_MS);
  return strokes.length >= MIN_LENGTH && quick.length >= strokes.length / 2 ? strokes : [];
}

/** @param {string} text */
function isIsbn13(text) {
  const sum = [...text].reduce((total, digit, place) => total + Number(digit) * (place % 2 ? 3 : 1), 0);
  return /^97[89]\d{10}$/.test(text) && sum % 10 === 0;
}

/** @param {Stroke[]} strokes */
function textOf(strokes) {
  return strokes.map(({ key }) => key).join("");
}

/** @param {HTMLElement} field The focus may move during a scan, so each key remembers its own. */
function undoOf(field) {
  if (
    !(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement || field instanceof HTMLSelectElement)
  ) {
    return () => {};
  }
  const { value, form } = field;
  const wasUnsaved = form?.hasAttribute("data-unsaved") ?? false;
  return () => {
    field.value = value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    form?.toggleAttribute("data-unsaved", wasUnsaved);
  };
}

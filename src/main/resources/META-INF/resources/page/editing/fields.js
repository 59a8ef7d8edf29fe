// @ts-check
// The kinds of field that a form can have. A field knows how it is typed, sent, combined and read.
import { checkbox, field } from "../parts/forms.js";
import { wholeNumber } from "../parts/numbers.js";

/**
 * @typedef {Record<string, any>} Draft A form's values as they are typed, by the API's name of each field.
 *
 * @typedef {object} Field
 * @property {string} label
 * @property {(value: any, source: Draft) => unknown} toDraft from the API's value, which may be missing
 * @property {(typed: any, name: string, draft: Draft) => unknown} toInput
 * @property {(name: string, draft: Draft, redraw: () => void) => unknown} control changes the draft in place
 * @property {(typed: any) => string} describe
 * @property {(before: any, mine: any, theirs: any) => {value: unknown, clashes: boolean}} [combine] for a list
 * @property {boolean} [isCount] whether two changes clash even if they agree, as when two people each sell one
 * @property {string[]} [rivals] fields whose change clashes with a change of this one
 * @property {(typed: any) => void} [tidy] runs before saving
 *
 * @typedef {Record<string, Field>} Fields
 * @typedef {import("../parts/forms.js").Control} Control
 */

/** @type {(label: string, control?: Control) => Field} A blank clears it. */
export function text(label, control = {}) {
  return {
    label,
    toDraft: (value) => String(value ?? ""),
    toInput: (typed) => typed.trim() || null,
    control: (name, draft) =>
      field(label, name, {
        ...control,
        value: draft[name],
        onInput: (value) => Object.assign(draft, { [name]: value }),
      }),
    describe: String,
  };
}

/** @type {(label: string, control?: Control) => Field} A blank is sent, so that the server says what is missing. */
export function requiredText(label, control) {
  return { ...text(label, control), toInput: String };
}

/** @type {(label: string) => Field} */
export function number(label) {
  return { ...text(label, { inputmode: "numeric" }), toInput: wholeNumber };
}

/** @type {(label: string, values: string[], name: (value: string) => string, none?: string) => Field} */
export function choice(label, values, name, none) {
  return { ...text(label, { options: choices(values, name, none) }), describe: (typed) => typed && name(typed) };
}

/** @type {(label: string) => Field} */
export function flag(label) {
  return {
    label,
    toDraft: Boolean,
    toInput: Boolean,
    control: (name, draft) =>
      checkbox(label, name, draft[name], (checked) => Object.assign(draft, { [name]: checked })),
    describe: (typed) => (typed ? "Yes" : "No"),
  };
}

/**
 * A list that is typed as one text.
 * @type {(label: string, split: (typed: string) => string[], join: (items: string[]) => string, control: Control) => Field}
 */
export function textList(label, split, join, control) {
  const itemsOf = (/** @type {string} */ typed) =>
    split(typed)
      .map((item) => item.trim())
      .filter(Boolean);
  const combine = byItem((item) => item.toLowerCase());
  return {
    ...text(label, control),
    toDraft: (items) => join(items ?? []),
    toInput: itemsOf,
    combine(before, mine, theirs) {
      const { value, clashes } = combine(itemsOf(before), itemsOf(mine), itemsOf(theirs));
      return { value: join(value), clashes };
    },
  };
}

/**
 * Applies my additions, removals and changes to their list. Where both have changed an item, mine stays.
 * @param {(item: any, index: number, list: any[]) => string} keyOf
 * @returns {(before: any[], mine: any[], theirs: any[]) => {value: any[], clashes: boolean}}
 */
export function byItem(keyOf) {
  return (...lists) => {
    const [before, mine, theirs] = lists.map(
      (list) => new Map(list.map((item, index) => [keyOf(item, index, list), item])),
    );
    const keys = [...new Set([...mine.keys(), ...theirs.keys()])];
    /** @type {(one: Map<string, unknown>, other: Map<string, unknown>, key: string) => boolean} */
    const differ = (one, other, key) => !isSame(one.get(key), other.get(key));
    return {
      value: keys
        .map((key) => (differ(before, mine, key) ? mine : theirs).get(key))
        .filter((item) => item !== undefined),
      clashes: keys.some(
        (key) => differ(before, mine, key) && differ(before, theirs, key) && differ(mine, theirs, key),
      ),
    };
  };
}

/** @type {<Row>(rows: Row[], isBlank: (row: Row) => boolean) => void} */
export function removeBlankRows(rows, isBlank) {
  rows.splice(0, rows.length, ...rows.filter((row) => !isBlank(row)));
}

/** @type {(values: string[], name: (value: string) => string, none?: string) => [string, string][]} */
export function choices(values, name, none) {
  return [...(none ? [""] : []), ...values].map((value) => [value, value ? name(value) : `${none}`]);
}

/** @type {(fields: Fields, source: Draft) => Draft} */
export function toDraft(fields, source) {
  return Object.fromEntries(Object.entries(fields).map(([name, kind]) => [name, kind.toDraft(source[name], source)]));
}

/** @type {(fields: Fields, draft: Draft) => Draft} */
export function toInput(fields, draft) {
  return Object.fromEntries(
    Object.entries(fields).map(([name, kind]) => [name, kind.toInput(draft[name], name, draft)]),
  );
}

/** @type {(one: unknown, other: unknown) => boolean} */
export function isSame(one, other) {
  return JSON.stringify(one) === JSON.stringify(other);
}

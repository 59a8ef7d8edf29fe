// @ts-check
// The changes of a book's fields, as people read them.
import { fragment } from "../http.js";
import { table } from "../parts/table.js";
import { labelOf, readable } from "./book-fields.js";

fragment(`fragment Change on FieldChange { field before after beforeCurrency afterCurrency }`);

/** @param {Api.ChangeFragment} change Currencies must be loaded. */
export function changeCells({ field, before, after, beforeCurrency, afterCurrency }) {
  return [labelOf(field), readable(field, before, beforeCurrency), readable(field, after, afterCurrency)];
}

/** @type {(name: string, changes: Api.ChangeFragment[], headers?: string[]) => unknown} */
export function changeTable(name, changes, headers = ["Before", "After"]) {
  return changes.length
    ? table(
        name,
        ["Field", ...headers],
        changes.map((change) => changeCells(change).slice(0, headers.length + 1)),
      )
    : null;
}

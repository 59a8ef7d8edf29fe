// @ts-check
// The table in which the meaning of each column is corrected. It writes into the options.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { controlOf } from "../dom.js";
import { table } from "../parts/table.js";
import { label } from "../words.js";

/** @typedef {import("./jobs.js").Job["columns"][number]} Column */

const IGNORE = "ignore";

/**
 * @param {Column[]} columns
 * @param {Api.ImportFieldsQuery["importFields"]} fields
 * @param {URLSearchParams} options
 * @param {() => void} changed
 */
export function columnTable(columns, fields, options, changed) {
  /** @param {Column} column */
  const isUnique = (column) =>
    columns.every((other) => other === column || other.header.toLowerCase() !== column.header.toLowerCase());
  const keyOf = (/** @type {Column} */ column) => (isUnique(column) ? column.header : `#${column.position}`);
  const optionOf = (/** @type {Column} */ column) =>
    options.getAll("column").find((given) => given.slice(0, given.lastIndexOf(":")) === keyOf(column));
  const chosenFor = (/** @type {Column} */ column) => optionOf(column)?.split(":").at(-1);

  /** @type {(column: Column, field: string) => void} */
  function choose(column, field) {
    options.delete("column", optionOf(column) ?? "");
    if (field) options.append("column", `${keyOf(column)}:${field}`);
  }

  const rows = columns.map((column) => {
    const { header, position, sample, yieldsTo } = column;
    /** @param {Event} event */
    function change(event) {
      const field = controlOf(event).value;
      if (fields.some((one) => one.field === field && !one.addsUp)) {
        const rivals = columns.filter((other) => other !== column && (chosenFor(other) ?? other.field) === field);
        for (const rival of rivals) choose(rival, options.has("otherColumns") ? "ATTRIBUTE" : IGNORE);
      }
      choose(column, field);
      changed();
    }
    const shown = chosenFor(column) ?? (yieldsTo === null ? (column.field ?? IGNORE) : "");
    const choices = [
      ...(yieldsTo === null ? [] : [["", `Only where “${yieldsTo}” is empty`]]),
      [IGNORE, "Not used"],
      ...fields.map(({ field }) => [field, label(field)]).toSorted(),
    ];
    const name = isUnique(column) ? header : `${header} (column ${position})`;
    return [
      name,
      html`<span class="quiet">${sample}</span>`,
      html`<select aria-label="Read ${name} as" @change=${change}>
        ${choices.map(([value, text]) => html`<option value=${value} .selected=${live(value === shown)}>${text}</option>`)}
      </select>`,
    ];
  });
  return rows.length ? table("Columns", ["Column", "First value", "Read as"], rows) : nothing;
}

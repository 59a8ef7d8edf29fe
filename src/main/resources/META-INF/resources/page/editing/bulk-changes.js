// @ts-check
// What a bulk edit on the page can do.
import { refuse } from "../parts/numbers.js";
import { BOOK_FIELDS } from "./book-fields.js";
import { text } from "./fields.js";

/**
 * @typedef {object} BulkChange
 * @property {string} label
 * @property {import("./fields.js").Fields} fields
 * @property {(input: import("./fields.js").Draft) => Api.BulkEdit} toEdit
 */

const required = (/** @type {string} */ label) => text(label, { required: true });

/** @type {Record<string, BulkChange>} */
export const BULK_CHANGES = {
  percent: {
    label: "Raise or lower prices",
    fields: { percent: text("Percent", { required: true, hint: "10 raises a price by a tenth, and -50 halves it." }) },
    toEdit: ({ percent }) => ({ pricePercent: percentOf(percent) }),
  },
  price: setting("Set the price", "priceCents", "currency"),
  publisher: setting("Set the publisher", "publisher"),
  language: setting("Set the language", "language"),
  format: setting("Set the format", "format"),
  series: { label: "Set the series", fields: { seriesName: required("Series") }, toEdit: (input) => input },
  addGenre: {
    label: "Add a genre",
    fields: { name: required("Genre") },
    toEdit: ({ name }) => ({ addGenres: [name] }),
  },
  removeGenre: {
    label: "Remove a genre",
    fields: { name: required("Genre") },
    toEdit: ({ name }) => ({ removeGenres: [name] }),
  },
  setAttribute: {
    label: "Set an attribute",
    fields: { name: required("Attribute"), value: required("Value") },
    toEdit: ({ name, value }) => ({ setAttributes: [{ name, value }] }),
  },
  removeAttribute: {
    label: "Remove an attribute",
    fields: { name: required("Attribute") },
    toEdit: ({ name }) => ({ removeAttributes: [name] }),
  },
  delete: { label: "Move to the trash", fields: {}, toEdit: () => ({ delete: true }) },
};

/** @type {Record<string, (from: string, to: string) => Api.BulkEdit>} By the name of a facet. */
export const RENAMES = {
  genre: (from, to) => ({ removeGenres: [from], addGenres: [to] }),
  publisher: (_, to) => ({ set: { publisher: to } }),
  series: (_, to) => ({ seriesName: to }),
};

/** @type {(facet: string, from: string) => BulkChange | null} */
export function renaming(facet, from) {
  if (!from || !Object.hasOwn(RENAMES, facet)) return null;
  return {
    label: `Rename the ${facet} “${from}”`,
    fields: { name: required("New name") },
    toEdit: ({ name }) => RENAMES[facet](from, name ?? refuse("name", "Write a name.")),
  };
}

/** @type {(label: string, ...names: (keyof Api.BookPatch)[]) => BulkChange} */
function setting(label, ...names) {
  return {
    label,
    fields: Object.fromEntries(names.map((name) => [name, BOOK_FIELDS[name]])),
    toEdit: (set) => ({ set }),
  };
}

/** @param {string | null} typed */
function percentOf(typed) {
  const number = (typed ?? "").replace(",", ".").replace("−", "-").replace(/\s*%$/, "");
  return /^[+-]?\d+(\.\d+)?$/.test(number) ? Number(number) : refuse("percent", "Write a number, such as 10 or -2.5.");
}

// @ts-check
// Each field of a book, described once for its form, its page, its history and the previews.
import { html } from "lit-html";
import { fragment } from "../http.js";
import { field } from "../parts/forms.js";
import { currencies, currencyOf, money } from "../parts/money.js";
import { amountText, minorUnits } from "../parts/numbers.js";
import { rowList } from "../parts/rows.js";
import { publisherLink } from "../parts/shelf.js";
import { formatLabel, language, partialDate } from "../words.js";
import { CREDITS } from "./credits.js";
import { byItem, choice, choices, number, removeBlankRows, requiredText, text, textList } from "./fields.js";

/**
 * @typedef {object} Showing
 * @property {boolean} [narrow] whether it shares a line of the form with others
 * @property {(text: string, currency?: string | null) => string} [readable] for a value as the API writes it in text
 * @property {string} [factLabel] if the book's page has another than the form
 * @property {true | ((value: string) => unknown)} [fact] whether and how the book's page lists it
 *
 * @typedef {import("./fields.js").Field & Showing} BookField
 */

// The cost is not in it, because only editors may ask for that.
fragment(`fragment BookValues on Book { id version title subtitle credits { role author { id name } } isbn publisher
  published language format edition volume pages series { name position } priceCents currency stock popularity genres
  description coverUrl sortTitle originalScript identifiers { scheme value } attributes { name value } }`);

/** @type {Api.BookFormat[]} */
export const FORMATS = ["HARDCOVER", "PAPERBACK", "EBOOK", "AUDIOBOOK", "OTHER"];
const FACT = /** @type {const} */ ({ narrow: true, fact: true });

/** @type {Record<keyof Api.BookPatch, BookField>} In the order of the form. */
export const BOOK_FIELDS = {
  title: requiredText("Title"),
  subtitle: text("Subtitle"),
  credits: CREDITS,
  isbn: { ...text("ISBN"), ...FACT },
  publisher: { ...text("Publisher"), narrow: true, fact: publisherLink },
  published: { ...text("Published", { hint: "As 1983 or 1983-04-21" }), ...FACT, readable: partialDate },
  language: { ...text("Language", { hint: "A name or a code" }), ...FACT, readable: language },
  format: { ...choice("Format", FORMATS, formatLabel, "Unknown"), ...FACT, readable: formatLabel },
  edition: { ...text("Edition"), ...FACT },
  volume: { ...text("Volume"), ...FACT },
  pages: { ...number("Pages"), ...FACT },
  series: series(),
  priceCents: amount("Price"),
  costCents: amount("Cost"),
  currency: currency(),
  stock: { ...number("Stock"), ...FACT, factLabel: "In stock", isCount: true },
  popularity: { ...number("Popularity"), narrow: true },
  genres: textList(
    "Genres",
    (typed) => typed.split("\n"),
    (genres) => genres.join("\n"),
    { rows: 3, hint: "One on each line" },
  ),
  description: text("Description", { rows: 6 }),
  coverUrl: text("Address of the cover", { inputmode: "url" }),
  sortTitle: text("Filed under", { hint: "Leave it empty to derive it from the title." }),
  originalScript: text("Title and names in their original script"),
  identifiers: pairs("Identifier", "scheme", ({ scheme, value }) => `${scheme}:${value}`),
  attributes: pairs("Attribute", "name", ({ name }) => name.trim().toLowerCase()),
};

/** @type {Record<string, Showing & {label: string}>} An export, and so a preview, has the position as a field. */
const SHOWN = { ...BOOK_FIELDS, seriesPosition: { label: "Place in the series" } };

/** @param {import("./editor.js").Controls} controls */
export function bookLayout(controls) {
  const names = Object.keys(BOOK_FIELDS);
  const [first, last] = [names.findIndex(isNarrow), names.findLastIndex(isNarrow) + 1];
  return html`${controls(...names.slice(0, first))}
    <div class="fields">${controls(...names.slice(first, last))}</div>
    ${controls(...names.slice(last))}`;
}

/** @type {(book: import("./fields.js").Draft) => [label: string, value: unknown][]} */
export function bookFacts(book) {
  return Object.entries(BOOK_FIELDS)
    .filter(([name, { fact }]) => fact && book[name] != null)
    .map(([name, { label, factLabel, fact }]) => [
      factLabel ?? label,
      typeof fact === "function" ? fact(book[name]) : readable(name, `${book[name]}`, book.currency),
    ]);
}

/** @param {string} name of a field in the API, or of an item such as "attributes.Shelf" */
export function labelOf(name) {
  const [list, ...item] = name.split(".");
  return [SHOWN[list]?.label ?? list, item.join(".")].filter(Boolean).join(": ");
}

/** @type {(name: string, value: string | null, currency?: string | null) => string} Currencies must be loaded. */
export function readable(name, value, currency) {
  return value === null ? "" : (SHOWN[name]?.readable?.(value, currency) ?? value);
}

/** @param {string} name */
function isNarrow(name) {
  return SHOWN[name].narrow;
}

/** @type {(label: string) => BookField} */
export function amount(label) {
  return {
    ...text(label, { inputmode: "decimal" }),
    ...FACT,
    toDraft: (minor, book) => amountText(minor, currencyOf(book.currency).decimals),
    toInput: (typed, name, draft) => minorUnits(typed, currencyOf(draft.currency).decimals, name),
    readable: (minor, code) => money(Number(minor), code),
    rivals: ["currency"],
  };
}

/** @returns {BookField} */
export function currency() {
  const options = () =>
    choices(
      currencies.map(({ code }) => code),
      String,
      `Default (${currencyOf(null).code})`,
    );
  return {
    ...text("Currency"),
    narrow: true,
    control: (...place) => text("Currency", { options: options() }).control(...place),
    rivals: ["priceCents", "costCents"],
  };
}

/** @returns {BookField} */
function series() {
  /** @type {(label: string, part: string, entry: Record<string, string>) => unknown} */
  const part = (label, part, entry) =>
    field(label, `series.${part}`, { value: entry[part], onInput: (value) => Object.assign(entry, { [part]: value }) });
  return {
    label: "Series",
    narrow: true,
    toDraft: (entry) => ({ name: entry?.name ?? "", position: entry?.position ?? "" }),
    toInput: (entry) => ((entry.name + entry.position).trim() ? entry : null),
    control: (name, draft) => [
      part("Series", "name", draft[name]),
      part("Place in the series", "position", draft[name]),
    ],
    describe: ({ name, position }) => [name, position].filter(Boolean).join(" #"),
  };
}

/** @type {(noun: string, key: string, keyOf: (row: Record<string, string>) => string) => BookField} */
export function pairs(noun, key, keyOf) {
  const label = `${noun}s`;
  const blank = () => ({ [key]: "", value: "" });
  return {
    label,
    toDraft: (rows) => structuredClone(rows ?? []),
    toInput: (rows) => rows,
    describe: (/** @type {Record<string, string>[]} */ rows) =>
      rows.map((row) => `${row[key]}: ${row.value}`).join("\n"),
    combine: byItem(keyOf),
    tidy: (/** @type {Record<string, string>[]} */ rows) =>
      removeBlankRows(rows, (row) => !(row[key] + row.value).trim()),
    control: (name, draft) =>
      rowList({ legend: label, noun: noun.toLowerCase(), name, rows: draft[name], blank }, (row, path, position) =>
        [key, "value"].map((part) =>
          field(`${noun} ${position} ${part}`, `${path}.${part}`, {
            value: row[part],
            // An attribute's value may have line breaks, which an input would drop.
            rows: key === "name" && part === "value" ? 1 : undefined,
            onInput: (value) => Object.assign(row, { [part]: value }),
          }),
        ),
      ),
  };
}

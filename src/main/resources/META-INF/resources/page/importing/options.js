// @ts-check
// The controls that correct how a file is read. Each writes into the options.
import { html, nothing } from "lit-html";
import { checkbox, field } from "../parts/forms.js";

/** These change the headers, so corrections of the old ones would name no column. */
const CHANGING_HEADERS = ["encoding", "separator", "sheet", "header"];

/** @typedef {[name: string, label: string, choices: Record<string, string>]} Choice */

/** @type {Choice[]} */
const PURPOSES = [
  ["stock", "This file is", { "": "A list of books", add: "A delivery", count: "A stocktake" }],
  ["mode", "It may", { "": "Add and update books", update: "Only update my books", create: "Only add new books" }],
];
/** @type {Record<string, string>} */
const STOCK_HINTS = {
  add: "Its quantities are added to the stock.",
  count: "Each row counts one, or its quantity. Books that are not in the file keep their stock.",
};

/** @type {Choice[]} */
const CHOICES = [
  [
    "encoding",
    "Encoding",
    {
      "utf-8": "UTF-8",
      "utf-16le": "UTF-16",
      "windows-1252": "Western (Windows)",
      "x-MacRoman": "Western (Mac)",
      "windows-1250": "Central European",
      "windows-1251": "Cyrillic",
      "windows-1253": "Greek",
      "windows-1254": "Turkish",
      "windows-31j": "Japanese",
      gb18030: "Chinese, simplified",
      big5: "Chinese, traditional",
      "euc-kr": "Korean",
    },
  ],
  ["separator", "Separator", { comma: "Comma", semicolon: "Semicolon", tab: "Tab", pipe: "Pipe" }],
  ["dateOrder", "Dates", { dmy: "Day first", mdy: "Month first", ymd: "Year first" }],
  ["currency", "Currency", Object.fromEntries(Intl.supportedValuesOf("currency").map((c) => [c, c]))],
];

/**
 * @param {import("./jobs.js").Job} job
 * @param {boolean} isEditor A reader's import is always for their library, and keeps no columns.
 * @param {URLSearchParams} options
 * @param {(newHeaders: boolean) => void} changed
 */
export function fileOptions(job, isEditor, options, changed) {
  /** @type {(name: string, value: string) => void} An empty value leaves the choice to the server. */
  function set(name, value) {
    options.delete(name);
    if (value) options.set(name, value);
    const newHeaders = CHANGING_HEADERS.includes(name);
    if (newHeaders) options.delete("column");
    changed(newHeaders);
  }
  /** @type {(text: string, name: string, value: string) => unknown} */
  const flag = (text, name, value) => checkbox(text, name, options.has(name), (on) => set(name, on ? value : ""));
  const sheets = {
    ...Object.fromEntries(job.sheets.map((name) => [name === "all" ? "ALL" : name, name])),
    all: "All sheets",
  };
  /** @type {Choice[]} */
  const offered = job.sheets.length > 1 ? [["sheet", "Sheet", sheets], ...CHOICES] : CHOICES;
  /** @param {Choice} choice */
  const select = ([name, text, choices]) =>
    field(text, name, {
      options: Object.entries({ "": "Automatic", ...choices }),
      value: options.get(name),
      onInput: (value) => set(name, value),
    });
  const stock = options.get("stock") ?? "";
  const purpose = html`<div class="fields">${PURPOSES.map(select)}</div>
    <p class="quiet hint">${STOCK_HINTS[stock]}</p>
        ${flag("Each row or item is a physical copy", "copies", "keep")}
    ${stock === "add" ? flag("Book it even if this file has been booked before", "again", "true") : nothing}`;
  return html`${isEditor ? purpose : nothing}
    <div class="fields">${offered.map(select)}</div>
    ${flag("The first row is already a book", "header", "none")}
    ${isEditor ? flag("Keep the other columns", "otherColumns", "keep") : nothing}
    ${isEditor ? flag("Also import what is not a book", "nonBooks", "keep") : nothing}
    ${isEditor ? flag("Also add to my library", "library", "mine") : nothing}
    ${flag("Publish the file's ratings and reviews as mine", "reviews", "mine")}
    <p class="quiet hint">Ratings and reviews become public, under your name. A library stays private.</p>`;
}

// @ts-check
// The books that a job adds, changes or deletes, with their values before and after.
import { html, nothing } from "lit-html";
import { graphql } from "../api.js";
import { labelOf } from "../editing/book-fields.js";
import { changeCells } from "../editing/changes.js";
import { loadCurrencies } from "../parts/money.js";
import { pager } from "../parts/pager.js";
import { table } from "../parts/table.js";
import { count } from "../words.js";

const PAGE_SIZE = 20;
const CHANGES = `query JobChanges($id: ID!, $limit: Int, $offset: Int) { importJob(id: $id) {
  changes(limit: $limit, offset: $offset) { line kind title book { id } changes { ...Change } } } }`;
/** @type {Record<string, string>} */
const WHOLE_BOOK = { ADDED: "New book", DELETED: "To the trash" };

/** @param {import("./jobs.js").Job} job */
export async function changeReport({ id, created, updated, deleted, changeCount, fieldCounts }) {
  if (changeCount === 0) return nothing;
  await loadCurrencies();
  const total = created + updated + deleted;
  const counts = fieldCounts.map(({ field, count: books }) => `${labelOf(field)}: ${books.toLocaleString("en")}`);
  return [
    html`<h2>Changes to ${count(total, "book")}</h2>
      <p>${counts.join(", ")}</p>
      ${changeCount < total ? html`<p class="quiet">The first ${count(changeCount, "book")} are listed.</p>` : nothing}`,
    await pager(
      "changes",
      PAGE_SIZE,
      async (limit, offset) => (await graphql(CHANGES, { id, limit, offset })).importJob?.changes ?? [],
      (books) => table("Changes", ["Book", "Field", "Before", "After"], books.flatMap(rowsOf)),
    ),
  ];
}

/** @param {NonNullable<Api.JobChangesQuery["importJob"]>["changes"][number]} change */
function rowsOf({ line, kind, title, book, changes }) {
  const name = html`${book ? html`<a href="/books/${book.id}" dir="auto">${title}</a>` : title}
    ${line ? html`<small class="quiet">line ${line}</small>` : nothing}`;
  if (kind in WHOLE_BOOK) {
    const values = changes.filter(({ field }) => field !== "title").map(changeCells);
    const summary = values.map(([field, , after]) => html`<div>${field}: ${after}</div>`);
    return [[name, WHOLE_BOOK[kind], "", kind === "ADDED" ? summary : ""]];
  }
  return changes.map((change, place) => [place === 0 ? name : "", ...changeCells(change)]);
}

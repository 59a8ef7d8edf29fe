// @ts-check
// A reader's own library.
import { html, nothing } from "lit-html";
import { download, graphql } from "../api.js";
import { saveFile } from "../dom.js";
import { actionButton, buttons } from "../parts/forms.js";
import { entrySummary, STATUSES } from "../parts/library-entry.js";
import { notFound } from "../parts/notices.js";
import { changed } from "../parts/paging.js";
import { chips, SHELF_SIZE, shelf } from "../parts/shelf.js";
import { count, label } from "../words.js";

const LIBRARY = `query Library($status: ReadingStatus, $shelf: String, $year: Int, $first: Int, $after: String, $last: Int,
    $before: String) { currentUser {
  library(status: $status, shelf: $shelf, finishedIn: $year, first: $first, after: $after, last: $last, before: $before) {
    totalCount pageInfo { hasPreviousPage startCursor hasNextPage endCursor }
    nodes { status reads { finished } book { ...ShelfBook } } }
  shelves(limit: 100) { name bookCount } readingYears(limit: 100) { year bookCount } } }`;
/** A longer run of years without a book is more likely a mistyped date, and is not drawn. */
const LONGEST_GAP = 50;

/** @type {import("../router.js").View} */
export async function libraryView({ query }) {
  const before = query.get("before");
  const { currentUser } = await graphql(LIBRARY, {
    status: STATUSES.find((status) => status === query.get("status")),
    shelf: query.get("shelf"),
    year: /^-?\d{1,4}$/.test(query.get("year") ?? "") ? Number(query.get("year")) : null,
    ...(before ? { last: SHELF_SIZE, before } : { first: SHELF_SIZE, after: query.get("after") }),
  });
  const { library, shelves, readingYears } = currentUser ?? {};
  if (!library || !shelves || !readingYears) return notFound("library");

  /** @type {(name: string, value: string) => {address: string, current: boolean}} Following a chosen link clears it. */
  const toggle = (name, value) => {
    const current = query.get(name) === value;
    return { address: changed(query, { [name]: current ? "" : value }), current };
  };
  const books = library.nodes.map((entry) => ({ ...entry.book, note: entrySummary(entry) }));
  const { hasPreviousPage, startCursor, hasNextPage, endCursor } = library.pageInfo;
  const links = [
    startCursor &&
      (hasPreviousPage || query.has("after")) &&
      html`<a href=${changed(query, { before: startCursor })}>Previous</a>`,
    endCursor && (hasNextPage || before) && html`<a href=${changed(query, { after: endCursor })}>Next</a>`,
  ].filter(Boolean);
  const title = "My library";
  const content = html`<hgroup>
      <h1>${title}</h1>
      <p>${count(library.totalCount, "book")}</p>
    </hgroup>
    ${chips(
      "Statuses",
      STATUSES.map((status) => ({ text: label(status), ...toggle("status", status) })),
    )}
    ${chips(
      "Shelves",
      shelves.map(({ name, bookCount }) => ({ text: name, bookCount, ...toggle("shelf", name) })),
    )}
    ${chart(readingYears, (year) => toggle("year", String(year)))} ${shelf(books)}
    ${links.length ? html`<nav class="paging" aria-label="Pages">${links}</nav>` : nothing}
    ${buttons(
      html`<a href="/import?library=mine">Import from Goodreads, StoryGraph or a sheet</a>`,
      actionButton("Export my library", async () =>
        saveFile(await download("/api/export?library=mine"), "library.csv"),
      ),
      actionButton("Export for another service", async () =>
        saveFile(await download("/api/export?library=mine&format=goodreads"), "goodreads.csv"),
      ),
    )}`;
  return { title, content };
}

/**
 * A bar for each year, which links to that year's books.
 * @param {{year: number, bookCount: number}[]} years the latest first
 * @param {(year: number) => {address: string, current: boolean}} linkOf
 */
function chart(years, linkOf) {
  const most = Math.max(...years.map(({ bookCount }) => bookCount));
  const everyYear = years.toReversed().flatMap((one, index, all) => {
    const gap = one.year - (all[index - 1]?.year ?? one.year) - 1;
    const empty = Array.from({ length: gap > LONGEST_GAP ? 0 : gap }, (_, after) => ({
      year: one.year - gap + after,
      bookCount: 0,
    }));
    return [...empty, one];
  });
  const bars = everyYear.map(({ year, bookCount }) => {
    const { address, current } = linkOf(year);
    return html`<a href=${address} aria-current=${current ? "true" : nothing}>
      <small>${bookCount}</small> <span class="unseen">finished in</span>
      <i .style=${`--share: ${bookCount / most}`}></i> ${year}
    </a>`;
  });
  return years.length
    ? html`<h2>Books by year</h2><nav class="chart" aria-label="Books by year">${bars}</nav>`
    : nothing;
}

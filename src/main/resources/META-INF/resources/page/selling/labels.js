// @ts-check
// Sheets of barcode labels: for the copies of one book, or for the copies that have arrived last.
import { html, nothing, svg } from "lit-html";
import { graphql } from "../api.js";
import { fragment } from "../http.js";
import { buttons } from "../parts/forms.js";
import { changed, paging } from "../parts/paging.js";

/** Four sheets. */
const PAGE_SIZE = 96;
/** The light modules that a scanner needs on each side. */
const QUIET_ZONE = 12;

fragment(`fragment Label on Copy { barcode bars status book { title } }`);
const OF_BOOK = `query BookLabels($id: ID!, $limit: Int, $offset: Int) {
  book(id: $id) { copies(limit: $limit, offset: $offset) { ...Label } } }`;
const OF_ARRIVALS = `query ArrivalLabels($first: Int, $after: String) {
  stockMovements(filter: {kinds: [DELIVERY], ofCopies: true}, first: $first, after: $after) {
    nodes { copy { ...Label } } pageInfo { hasNextPage endCursor } } }`;

/** @type {import("../router.js").View} */
export async function labelsView({ query }) {
  const { copies, links } = await (query.has("book") ? ofBook(query) : ofArrivals(query));
  const labels = copies.map(({ barcode, bars, book }) => ({ heading: book.title, code: barcode, bars }));
  return labelSheet(query.has("book") ? "Labels" : "Labels of the newest copies", labels, links);
}

/** @type {(title: string, labels: {heading: string, code: string, bars: string | null}[], links: unknown) => import("../router.js").Screen} */
export function labelSheet(title, labels, links) {
  const items = labels.map(
    ({ heading, code, bars }) => html`<li><bdi>${heading}</bdi>${bars ? drawn(bars) : html`<br />`}${code}</li>`,
  );
  const content = html`<h1>${title}</h1>
    <p>${labels.length ? "They fit A4 sheets of 3 by 8 labels. Print at 100%, without margins." : "There is nothing to print."}</p>
    ${buttons(html`<button class="primary" @click=${() => print()}>Print</button>`)}
    <ul class="labels">${items}</ul>
    ${links}`;
  return { title, content };
}

/** @param {URLSearchParams} query */
async function ofBook(query) {
  const page = paging(query, PAGE_SIZE);
  const copies = (await graphql(OF_BOOK, { id: query.get("book") ?? "", ...page.variables })).book?.copies ?? [];
  return { copies: page.shown(copies), links: page.links(copies) };
}

/** @param {URLSearchParams} query */
async function ofArrivals(query) {
  const { stockMovements } = await graphql(OF_ARRIVALS, { first: PAGE_SIZE, after: query.get("after") });
  const { hasNextPage, endCursor } = stockMovements?.pageInfo ?? {};
  const copies = (stockMovements?.nodes ?? []).flatMap(({ copy }) => (copy && copy.status !== "SOLD" ? [copy] : []));
  const older = html`<nav class="paging" aria-label="Pages"><a href=${changed(query, { after: endCursor ?? "" })}>Older copies</a></nav>`;
  return { copies, links: hasNextPage ? older : nothing };
}

/** @param {string} bars a 1 for each dark module */
function drawn(bars) {
  const dark = [...bars.matchAll(/1+/g)].map(
    (run) => svg`<rect x=${run.index + QUIET_ZONE} width=${run[0].length} height="1" />`,
  );
  return html`<svg viewBox="0 0 ${bars.length + 2 * QUIET_ZONE} 1" preserveAspectRatio="none" aria-hidden="true">${dark}</svg>`;
}

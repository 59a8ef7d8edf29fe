// @ts-check
// Browsing and searching. The whole state is in the address.
import { html, nothing } from "lit-html";
import { graphql } from "../api.js";
import { tickableTable } from "../editing/ticks.js";
import { facetPanel, filterOf } from "../parts/facets.js";
import { field } from "../parts/forms.js";
import { notice, signInLink } from "../parts/notices.js";
import { changed, paging } from "../parts/paging.js";
import { bookTable, genreLinks, SHELF_SIZE, shelf } from "../parts/shelf.js";
import { go } from "../router.js";
import { hasRole } from "../session.js";
import { count } from "../words.js";

const TABLE_SIZE = 50;
/** How far the hits of a search can be paged. */
const REACH = 1000;
const ORDERS = {
  TITLE_ASC: "Title",
  AUTHOR_ASC: "Author",
  POPULARITY_DESC: "Most popular",
  RATING_DESC: "Best rated",
  ADDED_DESC: "Last added",
  PUBLISHED_DESC: "Newest",
  PUBLISHED_ASC: "Oldest",
  PRICE_ASC: "Lowest price",
  PRICE_DESC: "Highest price",
  SERIES_POSITION: "Place in series",
};
const BROWSE = `query Browse($term: String, $filter: BookFilter, $order: BookOrder, $limit: Int, $offset: Int) {
  browse(term: $term, filter: $filter, orderBy: $order, limit: $limit, offset: $offset) {
    books { ...TableBook } totalCount totalExact exact loose ...Facets } }`;

/** @type {import("../router.js").View} */
export async function catalogueView({ query, user }) {
  // The form /genre?name=… is from release 1.0.0.
  if (query.has("name")) query.append("genre", query.get("name") ?? "");
  query.delete("name");
  const term = query.get("q")?.trim();
  const filter = filterOf(query);
  const asked = query.get("order") ?? "";
  const order = Object.hasOwn(ORDERS, asked) ? asked : term ? "" : "TITLE_ASC";
  const asTable = query.get("view") === "table";
  const page = paging(query, asTable ? TABLE_SIZE : SHELF_SIZE);
  const { limit } = page.variables;
  const offset = order ? page.variables.offset : Math.min(page.variables.offset, REACH - 1);
  const reachable = order ? limit : Math.max(1, Math.min(limit, REACH - offset));
  const { browse } = await graphql(BROWSE, {
    term,
    filter,
    order: /** @type {Api.BookOrder} */ (order) || null,
    limit: reachable,
    offset,
  });

  if (browse.totalCount === 0 && Object.keys(filter).length === 0) {
    return term ? notice(`Nothing matches “${term}”`, "Try other words.") : emptyCatalogue(user);
  }
  const title = term ? `Results for “${term}”` : (soleSubject(query) ?? "The catalogue");
  const isEditor = hasRole(user, "EDITOR");
  const books = page.shown(browse.books);
  const list = !asTable ? shelf(books) : isEditor ? tickableTable(books, query) : bookTable(books);
  const content = html`<hgroup>
      <h1>${title}</h1>
      <p>${browse.totalExact ? "" : "about "}${count(browse.totalCount, "book")}</p>
    </hgroup>
    ${browse.loose ? html`<p class="panel">No book matches “${term}” exactly. These are the closest ones.</p>` : nothing}
    <div class="browse">
      ${facetPanel(query, browse, browse.exact, isEditor)}
      <div>
        ${toolbar(query, order, Boolean(term), asTable, isEditor)} ${list}
        ${page.links(browse.books)}
      </div>
    </div>`;
  return { title, content };
}

/** @type {import("../router.js").View} */
export async function genresView({ query }) {
  const page = paging(query, 90);
  const { genres } = await graphql(
    `query Genres($limit: Int, $offset: Int) { genres(limit: $limit, offset: $offset) { name bookCount } }`,
    page.variables,
  );
  const links = genreLinks(page.shown(genres)) ?? html`<p>There are no genres here.</p>`;
  return { title: "Genres", content: html`<h1>Genres</h1>${links}${page.links(genres)}` };
}

/** @param {URLSearchParams} query The series, publisher or genre, if the address names exactly one. */
function soleSubject(query) {
  const subjects = ["series", "publisher", "genre"].flatMap((name) => query.getAll(name));
  return subjects.length === 1 ? subjects[0] : undefined;
}

/** @type {(query: URLSearchParams, order: string, searching: boolean, asTable: boolean, isEditor: boolean) => unknown} */
function toolbar(query, order, searching, asTable, isEditor) {
  const set = (/** @type {string} */ name) => (/** @type {string} */ value) =>
    go(changed(query, { [name]: value }), { inPlace: true });
  const orders = Object.entries({ ...(searching && { "": "Best match" }), ...ORDERS });
  const views = Object.entries({ "": "Covers", table: "Table" });
  return html`<div class="toolbar">
    ${isEditor ? html`<a href="/lookalikes">Look-alikes</a>` : nothing}
    <a href="/genres">All genres</a>
    ${field("Sort by", "order", { options: orders, value: order, onInput: set("order") })}
    ${field("Show as", "view", { options: views, value: asTable ? "table" : "", onInput: set("view") })}
  </div>`;
}

/** @param {import("../session.js").User | null} user */
function emptyCatalogue(user) {
  const title = "The shelves are empty";
  const offer = "Fill them from a spreadsheet, or an export of Goodreads, StoryGraph or Calibre.";
  if (hasRole(user, "EDITOR")) return notice(title, offer, html`<a href="/import">Import a file</a>`);
  if (user) return notice(title, "An editor can fill them. An admin can give you that role.");
  return notice(title, offer, [
    signInLink("Sign in to import a file", "/import"),
    ". The first admin's password is the one that the server was given, or printed, at its first start.",
  ]);
}

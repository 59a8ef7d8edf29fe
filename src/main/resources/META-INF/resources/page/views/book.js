// @ts-check
import { html, nothing } from "lit-html";
import { graphql } from "../api.js";
import { bookFacts } from "../editing/book-fields.js";
import { editorTools } from "../editing/tools.js";
import { cover } from "../parts/cover.js";
import { entryForm } from "../parts/library-entry.js";
import { loadCurrencies } from "../parts/money.js";
import { notFound, signInLink } from "../parts/notices.js";
import { paging } from "../parts/paging.js";
import { reviewEntry, reviewForm, stars } from "../parts/reviews.js";
import { authorLink, genreLinks, seriesLink, shelf } from "../parts/shelf.js";
import { facts } from "../parts/table.js";
import { copyTable } from "../selling/copies.js";
import { hasRole } from "../session.js";
import { count, formatLabel, year } from "../words.js";

const BOOK = `query BookPage($id: ID!, $limit: Int, $offset: Int, $isEditor: Boolean!) { book(id: $id) {
  ...BookValues costCents @include(if: $isEditor) averageRating reviewCount author { name } available
  copies(limit: 11) { ...ShownCopy } cover { ...CoverImages } previousInSeries { id title } nextInSeries { id title }
  work { editionCount averageRating reviewCount editions(limit: 13) { ...ShelfBook format publisher } }
  reviews(limit: $limit, offset: $offset) { ...ShownReview } myReview { ...OwnReview } myEntry { ...Entry } } }`;

/** @typedef {NonNullable<Api.BookPageQuery["book"]>} Book */

/** @type {import("../router.js").View} */
export async function bookView({ id, query, user }) {
  const page = paging(query, 20);
  const isEditor = hasRole(user, "EDITOR");
  const [{ book }] = await Promise.all([graphql(BOOK, { id, isEditor, ...page.variables }), loadCurrencies()]);
  if (!book) return notFound("book");
  const { title, subtitle, originalScript, series, description, reviews } = book;
  const merged =
    book.id === id ? nothing : html`<p class="panel">This was merged into “${title}”, which is shown here.</p>`;
  const content = html`${merged}<div class="book">
    ${cover(book, "url")}
    <div>
      ${series ? html`<p class="kicker">${seriesLink(series)}</p>` : nothing}
      <h1 dir="auto">${title}</h1>
      ${[subtitle, originalScript].filter(Boolean).map((line) => html`<p class="subtitle" dir="auto">${line}</p>`)}
      <ul class="credits">${book.credits.map(credit)}</ul>
      ${book.averageRating ? stars(book.averageRating) : nothing}
      ${description ? html`<p class="prose" dir="auto">${description}</p>` : nothing} ${facts(factsOf(book))}
      ${genreLinks(book.genres.map((name) => ({ name })))} ${neighbours(book)}
      ${copyTable(book.copies.slice(0, 10), isEditor)}
      ${book.copies.length > 10 ? html`<p><a href="/books/${book.id}/copies">All copies</a></p>` : nothing}
      ${isEditor ? editorTools(book) : nothing} ${user ? entryForm(book.id, book.myEntry) : nothing}
      ${otherEditions(book)}
      <h2 id="reviews">${book.reviewCount ? count(book.reviewCount, "review") : "No reviews"}</h2>
      ${page.shown(reviews).map(reviewEntry)} ${page.links(reviews)}
      ${user ? reviewForm(book.id, book.myReview) : html`<p>${signInLink("Sign in to write a review")}</p>`}
    </div>
  </div>`;
  return { title, content };
}

/** @param {Book} book */
function neighbours({ previousInSeries: previous, nextInSeries: next }) {
  /** @type {(label: string, other: Book["nextInSeries"]) => unknown} */
  const line = (label, other) =>
    other && html`<p>${label}: <a href="/books/${other.id}" dir="auto">${other.title}</a></p>`;
  return previous || next
    ? html`<nav class="neighbours" aria-label="In the series">${line("Before it", previous)}${line("After it", next)}</nav>`
    : nothing;
}

/** @param {Book} book */
function otherEditions({ id, work }) {
  if (!work) return nothing;
  const others = work.editions.filter((other) => other.id !== id).slice(0, 12);
  const noted = others.map((other) => ({
    ...other,
    note: [
      other.publishedYear != null && year(other.publishedYear),
      other.format && formatLabel(other.format),
      other.publisher,
    ]
      .filter(Boolean)
      .join(" · "),
  }));
  const rating = html` have ${count(work.reviewCount, "review")}: ${stars(work.averageRating ?? 0)}`;
  return html`<h2>Other editions</h2>
    ${shelf(noted)}
    <p><a href="/books/${id}/editions">All ${work.editionCount} editions</a>${work.averageRating ? rating : nothing}</p>`;
}

/** @param {{role: string, author: {id: string, name: string}}} credit */
function credit({ role, author }) {
  const part = role === "OTHER" ? "contributor" : role.toLowerCase();
  const note = role === "AUTHOR" ? nothing : html` <span class="quiet">(${part})</span>`;
  return html`<li>${authorLink(author)}${note}</li>`;
}

/** @type {(book: Api.BookValuesFragment & {available: number | null}) => [string, unknown][]} */
function factsOf(book) {
  return [
    ...bookFacts(book),
    ["Available", book.available === book.stock ? null : book.available],

    ...book.identifiers.map(({ scheme, value }) => /** @type {[string, string]} */ ([scheme, value])),
    ...book.attributes.map(({ name, value }) => /** @type {[string, string]} */ ([name, value])),
  ];
}

// @ts-check
// Lists of books and of genres.
import { html, nothing } from "lit-html";
import { fragment } from "../http.js";
import { year } from "../words.js";
import { cover } from "./cover.js";
import { table } from "./table.js";

export const SHELF_SIZE = 24;

fragment(
  `fragment ShelfBook on Book { id title cover { ...CoverImages } publishedYear averageRating author { id name } }`,
);
fragment(`fragment TableBook on Book { ...ShelfBook series { name position } publisher priceDisplay stock }`);

/** @typedef {Api.ShelfBookFragment & {note?: string}} ShelvedBook The note is shown in place of year and rating. */

const EMPTY = html`<p class="quiet">There are no books here.</p>`;

/** @param {ShelvedBook[]} books */
export function shelf(books) {
  return books.length ? html`<ul class="shelf">${books.map(item)}</ul>` : EMPTY;
}

/** @type {(books: Api.TableBookFragment[], tickBox?: (book: Api.TableBookFragment) => unknown) => unknown} */
export function bookTable(books, tickBox) {
  const rows = books.map((book) => [
    ...(tickBox ? [tickBox(book)] : []),

    html`<a href="/books/${book.id}" dir="auto">${book.title}</a>`,
    authorLink(book.author),
    seriesLink(book.series),
    publisherLink(book.publisher),
    book.publishedYear == null ? null : year(book.publishedYear),
    book.priceDisplay,
    book.stock,
  ]);
  return books.length
    ? table(
        "Books",
        [...(tickBox ? ["Tick"] : []), "Title", "Author", "Series", "Publisher", "Year", "Price", "Stock"],
        rows,
      )
    : EMPTY;
}

/** @param {{id: string, name: string} | null} author */
export function authorLink(author) {
  return author ? html`<a href="/authors/${author.id}" dir="auto">${author.name}</a>` : null;
}

/** @param {{name: string, position: string | null} | null} series */
export function seriesLink(series) {
  if (!series) return null;
  const query = new URLSearchParams({ series: series.name, order: "SERIES_POSITION" });
  return html`<a href="/?${query}">${series.name}</a>${series.position ? ` · ${series.position}` : nothing}`;
}

/** @param {string | null} publisher */
export function publisherLink(publisher) {
  return publisher ? html`<a href="/?${new URLSearchParams({ publisher })}">${publisher}</a>` : null;
}

/** @param {{name: string, bookCount?: number}[]} genres */
export function genreLinks(genres) {
  return chips(
    "Genres",
    genres.map(({ name, bookCount }) => ({
      text: name,
      bookCount,
      address: `/?${new URLSearchParams({ genre: name })}`,
    })),
  );
}

/**
 * @param {string} name
 * @param {{text: string, address: string, bookCount?: number, current?: boolean}[]} links
 */
export function chips(name, links) {
  const items = links.map(
    ({ text, address, bookCount, current }) =>
      html`<a href=${address} aria-current=${current ? "true" : nothing}
        >${text}${bookCount ? html` <small>${bookCount.toLocaleString("en")}</small>` : nothing}</a
      >`,
  );
  return links.length ? html`<nav class="genres" aria-label=${name}>${items}</nav>` : null;
}

/** @param {ShelvedBook} book */
function item(book) {
  const notes = [
    book.publishedYear != null && year(book.publishedYear),
    book.averageRating && `★ ${book.averageRating}`,
  ];
  return html`<li>
    <a href="/books/${book.id}">${cover(book)}<cite dir="auto">${book.title}</cite></a>
    <p dir="auto">${book.author?.name}</p>
    <p>${book.note ?? notes.filter(Boolean).join(" · ")}</p>
  </li>`;
}

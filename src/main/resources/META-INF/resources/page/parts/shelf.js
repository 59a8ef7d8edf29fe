// @ts-check
// Lists of books and of genres.
import { h } from "../dom.js";
import { year } from "../words.js";
import { cover } from "./cover.js";

export const SHELF_SIZE = 24;
export const SHELF_FIELDS = "id title coverUrl publishedYear averageRating author { name }";

/**
 * @typedef {object} ShelvedBook
 * @property {string} id
 * @property {string} title
 * @property {string} [coverUrl]
 * @property {number} [publishedYear]
 * @property {number} [averageRating]
 * @property {{name: string}} [author]
 */

/** @param {ShelvedBook[]} books */
export function shelf(books) {
  return books.length
    ? h("ul", { class: "shelf" }, books.slice(0, SHELF_SIZE).map(item))
    : h("p", { class: "quiet" }, "There are no books here.");
}

/** @param {ShelvedBook} book */
function item(book) {
  const notes = [
    book.publishedYear != null && year(book.publishedYear),
    book.averageRating && `★ ${book.averageRating}`,
  ];
  return h(
    "li",
    {},
    h("a", { href: `/books/${book.id}` }, cover(book), h("cite", { dir: "auto" }, book.title)),
    h("p", { dir: "auto" }, book.author?.name),
    h("p", {}, notes.filter(Boolean).join(" · ")),
  );
}

/**
 * @param {{name: string, bookCount?: number}[]} genres
 * @param {import("../dom.js").Child} [last]
 */
export function genreLinks(genres, last) {
  const links = genres.map(({ name, bookCount }) =>
    h(
      "a",
      { href: `/genre?${new URLSearchParams({ name })}` },
      name,
      !!bookCount && h("small", {}, ` ${bookCount.toLocaleString("en")}`),
    ),
  );
  return genres.length > 0 && h("nav", { class: "genres", "aria-label": "Genres" }, links, last);
}

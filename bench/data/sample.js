// @ts-check
// Picks the books that requests are made from, and asks a server for its cursors at them.
import { send } from "../load/client.js";
import { sql } from "./postgres.js";

/**
 * @typedef {object} SampleBook
 * @property {string} id
 * @property {string} isbn
 * @property {string} title
 * @property {string} author
 * @property {Record<string, unknown>} filters for each field of BookFilter, a value that finds this book, or null
 *
 * @typedef {{ url: string, dialect?: (query: string) => string }} Target
 */

const AT_ONCE = 10;
const BOOKS = `
  select book.id, isbn, title, author.name as author,
         json_build_object('genre', genres[1], 'series', series_name, 'publisher', publisher, 'language', language,
           'authorId', author.id::text, 'minPages', pages, 'maxPages', pages,
           'publishedFrom', left(published, 4)::int, 'publishedTo', left(published, 4)::int,
           'maxPriceCents', price_cents, 'minRating', rating / 100.0, 'inStock', coalesce(stock, 0) > 0,
           'genres', genres, 'languages', array[language], 'formats', nullif(array[format], '{null}'),
           'publishers', array[publisher],
           'authorIds', array[author.id::text], 'minPriceCents', price_cents, 'updatedSince', book.updated_at,
           'attribute', null, 'ids', array[book.id::text], 'maxStock', stock) as filters
  from unnest($1::text[]) with ordinality wanted (isbn, place) join book using (isbn)
  cross join lateral (select author_id from credit where book_id = book.id order by position limit 1) credit
  join author on author.id = author_id order by place`;

/** @type {(database: string, isbns: string[]) => Promise<SampleBook[]>} */
export const booksWith = (database, isbns) => sql(database, BOOKS, [isbns]);

/** @type {(database: string, count: number) => Promise<SampleBook[]>} Spread evenly, and the same on every run. */
export async function sampleBooks(database, count) {
  const rows = await sql(
    database,
    "select isbn from book where isbn is not null order by hashtext(isbn || 'sample') limit $1",
    [count],
  );
  if (!rows.length) throw new Error("The catalogue has no books with an ISBN.");
  return booksWith(
    database,
    rows.map((row) => row.isbn),
  );
}

/** @type {(database: string) => Promise<number>} */
export const countBooks = async (database) => (await sql(database, "select count(*)::int from book"))[0].count;

/** @type {(target: Target, query: string, variables: Record<string, unknown>) => Promise<any>} */
async function ask(target, query, variables) {
  const { data, failure } = await send(target.url, { query: target.dialect?.(query) ?? query, variables });
  if (failure) throw new Error(`${query} failed: ${failure}`);
  return data;
}

/**
 * Cursors are opaque and paging to them would take long, so each is read from a short list that has the book.
 * @param {Target} target
 * @param {SampleBook[]} books
 * @param {string | null} order
 * @returns {Promise<string[]>}
 */
export async function bookCursors(target, books, order) {
  const query = `query ($filter: BookFilter) {
    booksConnection(filter: $filter, first: 100${order ? `, orderBy: ${order}` : ""}) { edges { cursor node { id } } } }`;
  /** @type {(book: SampleBook) => Promise<string>} */
  async function cursorOf({ id, filters: { authorId, publisher } }) {
    const { booksConnection } = await ask(target, query, { filter: { authorId, publisher } });
    return booksConnection.edges.find((/** @type {any} */ edge) => edge.node.id === id).cursor;
  }
  const cursors = [];
  for (let from = 0; from < books.length; from += AT_ONCE)
    cursors.push(...(await Promise.all(books.slice(from, from + AT_ONCE).map(cursorOf))));
  return cursors;
}

/** @type {(target: Target) => Promise<string[]>} The cursor of every twentieth author. */
export async function authorCursors(target) {
  const query = "query ($after: String) { authorsConnection(first: 100, after: $after) { edges { cursor } } }";
  const cursors = [];
  for (;;) {
    /** @type {{ cursor: string }[]} */
    const edges = (await ask(target, query, { after: cursors.at(-1) })).authorsConnection.edges;
    if (edges.length < 100) return cursors;
    cursors.push(...edges.filter((_, index) => index % 20 === 19).map((edge) => edge.cursor));
  }
}

// @ts-check
// addBook for both peers: the token's check, then one transaction that writes the rows Colophon writes.
import { hash } from "node:crypto";
import { authorOrder, fold, hashCode, joinedKey, nameKey, sortKey, withoutArticle, words } from "./keys.js";
import { prepared } from "./statements.js";

/**
 * @typedef {import("pg").ClientBase} Client
 * @typedef {{ title: string, author: string, language: string, publisher: string, published: string, pages: number,
 *   genres: string[], priceCents: number, currency: string, stock: number }} BookInput
 */

export const BOOK_INPUT = `input BookInput {
  title: String!, author: String!, language: String!, publisher: String!, published: String!, pages: Int!
  genres: [String!]!, priceCents: Int!, currency: String!, stock: Int!
}`;

const EDITOR = `
  select u.id from token t join user_account u on u.id = t.user_id
  where t.hash = $1 and u.active and (t.expires_at is null or t.expires_at > now())
    and u.role in ('EDITOR', 'ADMIN') and coalesce(t.role, u.role) in ('EDITOR', 'ADMIN')`;
const FIND_AUTHOR = "select id from author where match_key = $1 order by id limit 1";
const ADD_AUTHOR = `
  insert into author (match_key, name, search_key, claims_name) values ($1, $2, $3, true)
  on conflict (match_key) where claims_name do update set claims_name = true returning id`;
const ADD_BOOK = `
  with added as (
    insert into book (title, language, publisher, published, pages, genres, price_cents, currency, stock,
                      sort_key, publisher_key, genre_keys, published_order)
    values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13) returning id),
  credited as (insert into credit (book_id, position, author_id, role) select id, 1, $14, 'AUTHOR' from added),
  indexed as (insert into book_search (book_id, title_key, author_hash, words, short_key, author_order,
                                       facet_genres, facet_language, facet_publisher, facet_published_order)
              select id, $15, $16, $17, $19, $20, $6, $2, $3, $13 from added),
  recorded as (insert into revision (book_id, version, user_id, fields, old_values, new_values)
               select id, 1, $21, '{}', '{}', '{}' from added),
  counted as (insert into stock_movement (kind, book_id, title, delta, user_id)
              select 'CORRECTION', id, $1, $9, $21 from added where $9 > 0),
  learnt as (insert into search_word select unnest($18::text[]) on conflict do nothing)
  select id from added`;

/** @type {(client: Client, name: string) => Promise<string>} */
async function authorId(client, name) {
  const found = await client.query(prepared(FIND_AUTHOR, [nameKey(name)]));
  if (found.rowCount) return found.rows[0].id;
  const values = [nameKey(name), name, words(name).join("")];
  return (await client.query(prepared(ADD_AUTHOR, values))).rows[0].id;
}

/** @type {(client: Client, book: BookInput, userId: string) => Promise<string>} */
async function insert(client, book, userId) {
  const [titleWords, nameWords] = [words(book.title), words(book.author)];
  const allWords = [...new Set([...titleWords, ...nameWords])].sort();
  const values = [
    ...[
      book.title,
      book.language,
      book.publisher,
      book.published,
      book.pages,
      book.genres,
      book.priceCents,
      book.currency,
      book.stock,
    ],
    ...[sortKey(book.title), fold(book.publisher), book.genres.map(fold), Number(book.published) * 10_000],
    await authorId(client, book.author),
    words(book.title).join(""),
    hashCode(nameKey(book.author)),
    [
      ...titleWords.map((word) => `${word}:1A,3`),
      ...nameWords.map((word) => `${word}:2B`),
      ...words([...book.genres, book.publisher].join(" ")).map((word) => `_${word}:3`),
    ].join(" "),
    allWords,
    joinedKey(words(withoutArticle(book.title))),
    authorOrder(book.author, book.title),
    userId,
  ];
  return (await client.query(prepared(ADD_BOOK, values))).rows[0].id;
}

/** @type {(client: Client, authorization: string | undefined, book: BookInput) => Promise<string>} The new book's id. */
export async function addBook(client, authorization, book) {
  const digest = hash("sha256", authorization?.replace(/^Bearer /, "") ?? "", "base64url");
  const editor = await client.query(prepared(EDITOR, [digest]));
  if (!editor.rowCount) throw new Error("Only an editor may add a book.");
  if (!book.title.trim() || !book.author.trim() || !/^\d{4}$/.test(book.published))
    throw new Error("A book needs a title, an author and a year.");
  await client.query("begin");
  try {
    const id = await insert(client, book, editor.rows[0].id);
    await client.query("commit");
    return id;
  } catch (error) {
    await client.query("rollback");
    throw error;
  }
}

// @ts-check
// A shop's public site: visitors mostly look at popular books, while those are sold and edited.
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { seeded, skewed } from "../catalogue.js";
import { send } from "./client.js";
import { queryOf } from "./workloads.js";

/**
 * @typedef {import("../data/sample.js").SampleBook} SampleBook
 * @typedef {import("./workloads.js").Operation} Operation
 */

const REQUESTS = 200_000;
const SALES_A_SECOND = 10;
const SALES_FOR_EACH_EDIT = 100;

const BOOK_PAGE =
  "query BookPage($id: ID!) { book(id: $id) { id title description publisher published priceCents currency stock" +
  " averageRating author { id name } reviews(limit: 5) { id rating comment } } }";
/** A sold-out book gets a delivery instead. */
const SALE = `
  update book set stock = case when stock > 0 then stock - 1 else 40 end, version = version + 1, updated_at = now()
  where id = $1 returning stock, price_cents as "priceCents"`;
const EDIT = `
  update book set price_cents = coalesce(price_cents, 0) + 1, version = version + 1, updated_at = now()
  where id = $1 returning stock, price_cents as "priceCents"`;

/** @type {(book: SampleBook) => Operation} */
const pageOf = ({ id }) => ({ query: BOOK_PAGE, variables: { id } });

/**
 * In turn: a book's page, a search for its title, and the list of its genre, every other time of what is in stock.
 * The book of rank n is chosen in proportion to 1/n.
 * @param {SampleBook[]} books
 * @returns {Operation[]}
 */
export function visits(books) {
  const random = seeded(5);
  const [search, list] = ["search", "page"].map((name) => queryOf(name).replace(/\s+/g, " "));
  return Array.from({ length: REQUESTS }, (_, index) => {
    const book = books[skewed(random, books.length)];
    const filter = { genre: book.filters.genre, ...(index % 2 && { inStock: true }) };
    return [pageOf(book), { query: search, variables: { term: book.title } }, { query: list, variables: { filter } }][
      index % 3
    ];
  });
}

/**
 * Sells and edits with SQL, as another node would, and asks for the book's page after each commit.
 * @param {string} database
 * @param {string} url
 * @param {SampleBook[]} books
 * @param {Promise<unknown>} until
 * @returns {Promise<{ writes: number, stale: number }>}
 */
export async function trade(database, url, books, until) {
  let ended = false;
  const end = () => (ended = true);
  until.then(end, end);
  const random = seeded(6);
  const client = new pg.Client(database);
  await client.connect();
  const counts = { writes: 0, stale: 0 };
  const startedAt = performance.now();
  try {
    while (!ended) {
      const book = books[skewed(random, books.length)];
      const isEdit = counts.writes % SALES_FOR_EACH_EDIT === 0;
      const [written] = (await client.query(isEdit ? EDIT : SALE, [book.id])).rows;
      const { data, failure } = await send(url, pageOf(book));
      if (failure) throw new Error(failure);
      if (data.book.stock !== written.stock || data.book.priceCents !== written.priceCents) counts.stale++;
      await sleep(Math.max(0, startedAt + (++counts.writes * 1000) / SALES_A_SECOND - performance.now()));
    }
  } finally {
    await client.end();
  }
  return counts;
}

// @ts-check
// Mercurius with JIT, a loader for each relation, and named prepared statements.
import Fastify from "fastify";
import mercurius from "mercurius";
import pg from "pg";
import { addBook, BOOK_INPUT } from "./add-book.js";
import { fold } from "./keys.js";
import { searchStatement } from "./search.js";
import { POOL, prepared } from "./statements.js";

const schema = `
  type Query {
    book(id: ID!): Book
    booksConnection(filter: BookFilter, orderBy: BookOrder, first: Int!, after: String): BookConnection!
    authorsConnection(first: Int!, after: String): AuthorConnection!
    search(term: String!, limit: Int!): [Book!]!
  }
  type Mutation { addBook(input: BookInput!): Book! }
  type Book {
    id: ID!, title: String!, description: String, isbn: String, publisher: String, published: String, pages: Int
    genres: [String!]!, priceCents: Int, currency: String, stock: Int, averageRating: Float
    author: Author, reviews(limit: Int!): [Review!]!
  }
  type Author { id: ID!, name: String!, books(limit: Int!): [Book!]! }
  type Review { id: ID!, rating: Float!, comment: String }
  type PageInfo { hasNextPage: Boolean!, endCursor: String }
  type BookEdge { cursor: String!, node: Book! }
  type BookConnection { edges: [BookEdge!]!, nodes: [Book!]!, pageInfo: PageInfo! }
  type AuthorEdge { cursor: String!, node: Author! }
  type AuthorConnection { edges: [AuthorEdge!]!, nodes: [Author!]!, pageInfo: PageInfo! }
  input BookFilter { genre: String, publisher: String, authorId: ID, inStock: Boolean }
  enum BookOrder { TITLE_ASC }
  ${BOOK_INPUT}`;

/** Lists read only what a list shows of a book. The details come with `book`, or when they are asked for. */
const BOOK = `book.id, title, published, price_cents as "priceCents", currency, rating::float8 / 100 as "averageRating"`;
const DETAILS = ["description", "isbn", "publisher", "pages", "genres", "stock"];

const pool = new pg.Pool(POOL);

/** @type {(text: string, values: unknown[]) => Promise<any[]>} */
const rows = async (text, values) => (await pool.query(prepared(text, values))).rows;

/** @type {(row: any) => string} */
const cursorOf = (row) => Buffer.from(JSON.stringify([row.id, row.sort_key])).toString("base64url");
/** @type {(cursor: string) => [id: string, sortKey: string]} */
const placeOf = (cursor) => JSON.parse(Buffer.from(cursor, "base64url").toString());

/** @type {(found: any[], first: number) => object} */
const connection = (found, first) => ({ nodes: found.slice(0, first), hasNextPage: found.length > first });
/** @type {Record<string, (page: any) => unknown>} */
const CONNECTION = {
  edges: ({ nodes }) => nodes.map((/** @type {any} */ node) => ({ node, cursor: cursorOf(node) })),
  pageInfo: ({ nodes, hasNextPage }) => ({ hasNextPage, endCursor: nodes.length ? cursorOf(nodes.at(-1)) : null }),
};

/** @type {(root: unknown, args: any) => Promise<object>} */
async function booksConnection(_, { filter, orderBy, first, after }) {
  /** @type {unknown[]} */
  const values = [];
  /** @type {(value: unknown) => string} */
  const bind = (value) => `$${values.push(value)}`;
  const where = ["true"];
  // As in Colophon, coalesce hides the genre from the planner, which would otherwise plan each request.
  if (filter?.genre) where.push(`coalesce(genre_keys @> ${bind([fold(filter.genre)])}, false)`);
  if (filter?.publisher) where.push(`publisher_key = ${bind(fold(filter.publisher))}`);
  if (filter?.authorId) where.push(`id in (select book_id from credit where author_id = ${bind(filter.authorId)})`);
  if (filter?.inStock != null) where.push(filter.inStock ? "stock > 0" : "coalesce(stock, 0) = 0");
  if (after) {
    const [id, key] = placeOf(after);
    where.push(orderBy ? `(sort_key, id) > (${bind(key)}, ${bind(id)})` : `id > ${bind(id)}`);
  }
  const [columns, order] = orderBy ? [`${BOOK}, sort_key`, "sort_key, id"] : [BOOK, "id"];
  return connection(
    await rows(
      `select ${columns} from book where ${where.join(" and ")} order by ${order} limit ${size(first) + 1}`,
      values,
    ),
    first,
  );
}

/** @type {(limit: number) => number} A limit is part of the text, which lets PostgreSQL keep one plan for the statement. */
function size(limit) {
  if (limit < 0 || limit > 100) throw new Error("A page has 0 to 100 items.");
  return limit;
}

/**
 * One statement for all the parents. The subquery hides their number, so one plan serves all batches.
 * @param {(params: any) => string} select the rows of `parent.id`
 * @param {(found: any[]) => unknown} [pick]
 * @returns {(queries: { obj: any, params: any }[]) => Promise<unknown[]>}
 */
const loader =
  (select, pick = (found) => found) =>
  async (queries) => {
    const text = `select parent.place::int, child.* from unnest((select $1::bigint[])) with ordinality parent (id, place), lateral (${select(queries[0].params)}) child`;
    const groups = queries.map(() => /** @type {any[]} */ ([]));
    for (const row of await rows(text, [queries.map(({ obj }) => obj.id)])) groups[row.place - 1].push(row);
    return groups.map(pick);
  };

/** @type {(id: string, column: string) => Promise<unknown>} */
const detail = async (id, column) => (await rows(`select ${column} from book where id = $1`, [id]))[0][column];

const loaders = {
  Author: {
    books: loader(
      ({ limit }) =>
        `select ${BOOK} from book where id in (select distinct book_id from credit where author_id = parent.id order by book_id) order by id limit ${size(limit)}`,
    ),
  },
  Book: {
    author: loader(
      () =>
        "select id, name from author where id = (select author_id from credit where book_id = parent.id and role = 'AUTHOR' order by position limit 1)",
      ([author]) => author,
    ),
    reviews: loader(
      ({ limit }) =>
        `select id, quarters::float8 / 4 as rating, comment from review where book_id = parent.id order by id desc limit ${size(limit)}`,
    ),
  },
};

/** @type {Record<string, Record<string, (parent: any, args: any, context: any) => unknown>>} */
const resolvers = {
  Query: {
    book: async (_, { id }) => (await rows(`select ${BOOK}, ${DETAILS} from book where id = $1`, [id]))[0],
    booksConnection,
    search(_, { term, limit }) {
      const { text, values } = searchStatement(term, limit);
      return rows(
        `select found.* from (${text}) hit, lateral (select ${BOOK} from book where id = hit.book_id limit 1) found`,
        values,
      );
    },
    authorsConnection: async (_, { first, after }) =>
      connection(
        await rows(`select id, name from author where id > $1 order by id limit ${size(first) + 1}`, [
          after ? placeOf(after)[0] : 0,
        ]),
        first,
      ),
  },
  Mutation: {
    async addBook(_, { input }, { reply }) {
      const client = await pool.connect();
      try {
        return { ...input, id: await addBook(client, reply.request.headers.authorization, input) };
      } finally {
        client.release();
      }
    },
  },
  Book: Object.fromEntries(
    DETAILS.map((column) => [column, (book) => (column in book ? book[column] : detail(book.id, column))]),
  ),
  BookConnection: CONNECTION,
  AuthorConnection: CONNECTION,
};

/** @param {(app: import("fastify").FastifyInstance) => Promise<void>} addPlugins */
export async function serve(addPlugins) {
  const app = Fastify();
  await app.register(mercurius, { schema, resolvers, loaders, jit: 1 });
  await addPlugins(app);
  await app.listen({ host: "127.0.0.1", port: Number(process.env.PORT) });
}

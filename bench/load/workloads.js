// @ts-check
// The six workloads: each is one document, and variables that differ from request to request.
import { capital, GENRES, seeded, skewed, word } from "../catalogue.js";
import { authorCursors, bookCursors } from "../data/sample.js";
import { SERIAL } from "./client.js";

/**
 * @typedef {import("../data/sample.js").SampleBook} SampleBook
 * @typedef {import("../data/sample.js").Target} Target
 * @typedef {{ query: string, variables: Record<string, unknown> }} Operation
 * @typedef {object} Workload
 * @property {string} title
 * @property {string} query
 * @property {(books: SampleBook[], target: Target) => Promise<Record<string, unknown>[]>} variables
 */

export const SAMPLE_SIZE = 10_000;
export const ADDED_PUBLISHER = "Benchmark Press";
/** A cursor costs a request to find. */
const CURSORS = 1000;

/** @type {(order: string | null) => string} */
export const pageQuery = (order) => `query Page($filter: BookFilter, $after: String) {
  booksConnection(filter: $filter, first: 20, after: $after${order ? `, orderBy: ${order}` : ""}) {
    edges { cursor node { id title published priceCents } } pageInfo { hasNextPage endCursor } } }`;

/** @type {(title: string) => string[]} */
export const wordsOf = (title) =>
  title
    .toLowerCase()
    .split(" ")
    .filter((part) => !["a", "and", "in", "of", "the"].includes(part));

/** @type {Record<string, Workload>} */
const BY_NAME = {
  book: {
    title: "one book by id",
    query: `query Book($id: ID!) {
      book(id: $id) { id title description isbn publisher published pages genres priceCents currency } }`,
    variables: async (books) => books.map(({ id }) => ({ id })),
  },
  authors: {
    title: "20 authors with their books",
    query: `query Authors($after: String) {
      authorsConnection(first: 20, after: $after) { nodes { id name books(limit: 20) { id title published } } } }`,
    async variables(_, target) {
      const random = seeded(3);
      const shuffled = (await authorCursors(target))
        .map((after) => ({ after, place: random() }))
        .sort((a, b) => a.place - b.place);
      return shuffled.map(({ after }) => ({ after }));
    },
  },
  books: {
    title: "20 books with author and reviews",
    query: `query Books($after: String) {
      booksConnection(first: 20, after: $after) {
        nodes { id title priceCents currency averageRating author { id name } reviews(limit: 5) { id rating comment } } } }`,
    variables: async (books, target) =>
      (await bookCursors(target, books.slice(0, CURSORS), null)).map((after) => ({ after })),
  },
  page: {
    title: "a deep, filtered, sorted page",
    query: pageQuery("TITLE_ASC"),
    async variables(books, target) {
      const starts = books.filter((book) => book.filters.inStock).slice(-CURSORS);
      const cursors = await bookCursors(target, starts, "TITLE_ASC");
      return cursors.map((after, index) => ({ after, filter: { genre: starts[index].filters.genre, inStock: true } }));
    },
  },
  search: {
    title: "search",
    query: "query Search($term: String!) { search(term: $term, limit: 20) { id title author { name } } }",
    // In turn: a whole title, one word of it, and that word with the author's surname.
    variables: async (books) =>
      books.map(({ title, author }, index) => {
        const [first = title] = wordsOf(title);
        return { term: [title, first, `${first} ${author.split(" ").at(-1)}`][index % 3] };
      }),
  },
  addBook: {
    title: "addBook",
    query: "mutation AddBook($input: BookInput!) { addBook(input: $input) { __typename ... on Book { id title } } }",
    async variables(books) {
      const random = seeded(4);
      const titleWord = () => capital(word(skewed(random, 60_000, 5)));
      return books.map(({ author }, index) => ({
        input: {
          title: `The ${titleWord()} of ${titleWord()}`,
          // One book in five is its author's first.
          author: index % 5 ? author : `${titleWord()} Newcomer${SERIAL}`,
          language: "en",
          publisher: ADDED_PUBLISHER,
          published: `${2026 - skewed(random, 200, 15)}`,
          pages: 40 + skewed(random, 900, 300),
          genres: [GENRES[skewed(random, GENRES.length, 2)]],
          priceCents: 399 + 100 * skewed(random, 60, 10),
          currency: "USD",
          stock: skewed(random, 40),
        },
      }));
    },
  },
};

export const WORKLOADS = Object.keys(BY_NAME);

/** @type {(name: string) => string} */
export const titleOf = (name) => (name in BY_NAME ? `${WORKLOADS.indexOf(name) + 1}. ${BY_NAME[name].title}` : name);

/** @type {(name: string) => string} */
export const queryOf = (name) => BY_NAME[name].query;

/** @type {(names: string[], books: SampleBook[], target: Target) => Promise<Record<string, Operation[]>>} */
export async function operationsFor(names, books, target) {
  /** @type {Record<string, Operation[]>} */
  const operations = {};
  for (const name of names) {
    const query = (target.dialect?.(queryOf(name)) ?? queryOf(name)).replace(/\s+/g, " ");
    operations[name] = (await BY_NAME[name].variables(books, target)).map((variables) => ({ query, variables }));
  }
  return operations;
}

/** @type {(operations: Record<string, Operation[]>) => Operation[]} Equal shares, in turn. */
export function mixed(operations) {
  const lists = Object.values(operations);
  return Array.from({ length: 3000 }, (_, index) => lists.map((list) => list[index % list.length])).flat();
}

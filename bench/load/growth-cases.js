// @ts-check
// The requests whose latency must not grow with the catalogue.
import { COMMON_WORDS, seeded } from "../catalogue.js";
import { request } from "../colophon.js";
import { bookCursors } from "../data/sample.js";
import { pageQuery, queryOf, titleOf, wordsOf } from "./workloads.js";

/**
 * @typedef {import("./workloads.js").Operation} Operation
 * @typedef {import("../data/sample.js").SampleBook} SampleBook
 * @typedef {{ name: string, target: number, operations: Operation[], order?: string, filter?: string }} Case
 */

const LIST_TARGET = 1.5;
const SEARCH_TARGET = 3;
const REQUESTS = 900;
const PAGE_REQUESTS = 90;

/** @type {(text: string, random: () => number) => string} Drops a letter, or swaps two. */
function misspell(text, random) {
  const at = 1 + Math.floor(random() * (text.length - 2));
  return (
    text.slice(0, at) +
    (random() < 0.5 ? text.slice(at + 1) : text.charAt(at + 1) + text.charAt(at) + text.slice(at + 2))
  );
}

/** @type {(books: SampleBook[]) => Case[]} */
function searchCases(books) {
  const random = seeded(5);
  const common = () => COMMON_WORDS[Math.floor(random() * COMMON_WORDS.length)];
  /** @type {Record<string, (book: SampleBook) => string>} */
  const terms = {
    "a common word": common,
    "two common words": () => `${common()} ${common()}`,
    '"of the"': () => "of the",
    "a whole title": ({ title }) => title,
    "a misspelt common word": () => misspell(common(), random),
    "a misspelt word of a title": ({ title }) => misspell(wordsOf(title).at(-1) ?? title, random),
    "a misspelt title": ({ title }) => misspell(title, random),
  };
  return Object.entries(terms).map(([name, term]) => ({
    name: `search for ${name}`,
    target: SEARCH_TARGET,
    operations: books.map((book) => ({ query: queryOf("search"), variables: { term: term(book) } })),
  }));
}

/** @type {(books: SampleBook[]) => Case[]} A results page: 20 books, their total and four facets. */
function browseCases(books) {
  const random = seeded(6);
  const facets = ["GENRE", "LANGUAGE", "PUBLISHER", "DECADE"].map((by) => `${by}: facet(by: ${by}) { value count }`);
  const query = `query Browse($term: String, $filter: BookFilter) {
    browse(term: $term, filter: $filter) { books { id title } totalCount exact ${facets.join(" ")} } }`;
  /** @type {Record<string, (book: SampleBook) => Record<string, unknown>>} */
  const kinds = {
    "all books": () => ({}),
    "a genre": ({ filters }) => ({ filter: { genre: filters.genre } }),
    "a whole title": ({ title }) => ({ term: title }),
    "a word of a title": ({ title }) => ({ term: wordsOf(title).at(-1) }),
    "a common word": () => ({ term: COMMON_WORDS[Math.floor(random() * COMMON_WORDS.length)] }),
    '"of the"': () => ({ term: "of the" }),
  };
  return Object.entries(kinds).map(([name, variables]) => ({
    name: `browse ${name}`,
    // Exact counts take time in proportion to the matches.
    target: Infinity,
    operations: books.map((book) => ({ query, variables: variables(book) })),
  }));
}

/** @type {(books: SampleBook[]) => Case[]} A return follows each sale, and a hold ends after a minute. */
function sellingCases(books) {
  const adjust = `mutation AdjustStock($changes: [StockChange!]!, $kind: MovementKind) {
    adjustStock(changes: $changes, kind: $kind) { __typename } }`;
  const reserve = `mutation Reserve($id: ID!) { reserveStock(lines: [{bookId: $id}], minutes: 1) { __typename } }`;
  const report = `query Report($from: DateTime!, $to: DateTime!) {
    days: sales(from: $from, to: $to, by: DAY, limit: 31) { label quantity revenueCents }
    best: sales(from: $from, to: $to, by: BOOK) { label quantity book { id } } }`;
  const ids = books.filter(({ filters }) => filters.inStock).map(({ id }) => id);
  const month = (/** @type {number} */ number) => new Date(Date.UTC(2019, number)).toISOString();
  const kinds = {
    "a sale": ids.flatMap((bookId) =>
      Object.entries({ SALE: -1, RETURN: 1 }).map(([kind, delta]) => ({
        query: adjust,
        variables: { changes: [{ bookId, delta }], kind },
      })),
    ),
    "a reservation": ids.map((id) => ({ query: reserve, variables: { id } })),
    "a month's report": ids.map((_, index) => ({
      query: report,
      variables: { from: month(index % 12), to: month((index % 12) + 1) },
    })),
  };
  return Object.entries(kinds).map(([name, operations]) => ({ name, target: LIST_TARGET, operations }));
}

/**
 * Every order with every filter. A page starts at a sampled book, and the filter has that book's value:
 * the cursor is one that a client could hold, and values are as frequent as in the catalogue.
 * @type {(url: string, books: SampleBook[]) => Promise<Case[]>}
 */
async function pageCases(url, books) {
  /** @type {Record<string, { names: { name: string }[] }>} */
  const { orders, filters } = await request(
    url,
    '{ orders: __type(name: "BookOrder") { names: enumValues { name } } filters: __type(name: "BookFilter") { names: inputFields { name } } }',
  );
  const cases = [];
  for (const order of [null, ...orders.names.map(({ name }) => name)]) {
    const cursors = await bookCursors({ url }, books, order);
    for (const field of [null, ...filters.names.map(({ name }) => name)]) {
      if (field && !(field in books[0].filters))
        throw new Error(`data/sample.js has no value for BookFilter.${field}.`);
      const operations = books
        .map((book, index) => ({ after: cursors[index], filter: field ? { [field]: book.filters[field] } : null }))
        .filter(({ filter }) => !field || filter?.[field] !== null)
        .slice(0, PAGE_REQUESTS)
        .map((variables) => ({ query: pageQuery(order), variables }));
      // The catalogue has no formats and no attributes.
      if (!operations.length) continue;
      const labels = { order: order ?? "by id", filter: field ?? "no filter" };
      cases.push({ name: `page, ${labels.order}, ${labels.filter}`, target: LIST_TARGET, operations, ...labels });
    }
  }
  return cases;
}

/**
 * @param {string} url
 * @param {Record<string, Operation[]>} operations the read workloads
 * @param {SampleBook[]} shared books that both catalogues have, so that both get the same terms and filters
 * @returns {Promise<Case[]>}
 */
export const growthCases = async (url, operations, shared) => [
  ...Object.entries(operations).map(([name, list]) => ({
    name: titleOf(name),
    target: name === "search" ? SEARCH_TARGET : LIST_TARGET,
    operations: list.slice(-REQUESTS),
  })),
  ...("search" in operations ? [...searchCases(shared), ...browseCases(shared)] : []),
  ...("page" in operations ? await pageCases(url, shared) : []),
  ...sellingCases(shared),
  // It reads the index of titles until the page is full, so its time depends on how many books are alike.
  {
    name: "a page of look-alikes",
    target: Infinity,
    operations: shared.map(() => ({
      query: "query Lookalikes { lookalikes(limit: 10) { books { id title } } }",
      variables: {},
    })),
  },
];

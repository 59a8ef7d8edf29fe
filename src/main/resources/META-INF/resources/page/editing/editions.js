// @ts-check
// All editions of a book's work. An editor can link further ones here, and unlink any.
import { html } from "lit-html";
import { graphql, mutate } from "../api.js";
import { announce } from "../dom.js";
import { fragment } from "../http.js";
import { actionButton, confirmed, field, form } from "../parts/forms.js";
import { desk, notFound } from "../parts/notices.js";
import { changed, paging } from "../parts/paging.js";
import { table } from "../parts/table.js";
import { go, refresh } from "../router.js";
import { hasRole } from "../session.js";
import { count, formatLabel } from "../words.js";

fragment(`fragment Edition on Book { id title subtitle isbn publisher published format edition volume language pages
  author { name } work { id editionCount } }`);

const EDITIONS = `query Editions($id: ID!, $limit: Int, $offset: Int) { book(id: $id) { id title
  work { id editionCount editions(limit: $limit, offset: $offset) { ...Edition } } } }`;
const CANDIDATES = `query EditionCandidates($term: String!) { search(term: $term) { ...Edition } }`;
const LINK = `mutation LinkEditions($ids: [ID!]!) { result: linkEditions(bookIds: $ids) { ...Errors } }`;
const UNLINK = `mutation UnlinkEdition($id: ID!) { result: unlinkEdition(bookId: $id) }`;

/** @type {import("../router.js").View} */
export async function editionsView({ id, query, user }) {
  const page = paging(query, 50);
  const { book } = await graphql(EDITIONS, { id, ...page.variables });
  if (!book) return notFound("book");
  const isEditor = hasRole(user, "EDITOR");
  const editions = book.work?.editions ?? [];
  const rows = page
    .shown(editions)
    .map((one) => [...describe(one), ...(isEditor ? [actionButton("Unlink", () => unlink(one.id))] : [])]);
  return desk(
    `Editions of ${book.title}`,
    html`<p><a href="/books/${book.id}">Back to the book</a></p>`,
    rows.length
      ? table("Editions", ["Title", "Details", ...(isEditor ? ["Action"] : [])], rows)
      : html`<p class="quiet">It is not linked with another edition.</p>`,
    page.links(editions),
    isEditor && (await candidates(book, query)),
  );
}

/** @param {Api.EditionFragment} book Gives two cells: its title, and what tells it from another edition. */
export function describe(book) {
  const details = [
    book.author?.name,
    book.volume && `volume ${book.volume}`,
    book.edition,
    book.publisher,
    book.published,
    book.format && formatLabel(book.format),
    book.language,
    book.pages && count(book.pages, "page"),
    book.isbn,
  ];
  const title = [book.title, book.subtitle].filter(Boolean).join(": ");
  return [html`<a href="/books/${book.id}" dir="auto">${title}</a>`, details.filter(Boolean).join(" · ")];
}

/** @param {{id: string, work: {id: string, editionCount: number} | null}[]} books Asks first if that joins works. */
export async function link(books) {
  const works = new Map(books.flatMap(({ work }) => (work ? [[work.id, work.editionCount]] : [])));
  const question = html`<p>These books belong to works with ${[...works.values()].join(" and ")} editions. All of those
    become editions of one work. To part them again, you would unlink them one by one.</p>`;
  if (works.size > 1 && !(await confirmed("Join the works?", question, "Join them"))) return;
  await mutate(LINK, { ids: books.map(({ id }) => id) });
  await refresh();
  announce("The editions are linked.");
}

/** @param {string} id */
async function unlink(id) {
  await mutate(UNLINK, { id });
  await refresh();
  announce("The edition is unlinked.");
}

/** @type {(book: NonNullable<Api.EditionsQuery["book"]>, query: URLSearchParams) => Promise<unknown>} */
async function candidates(book, query) {
  const term = query.get("find") ?? book.title;
  const rows = (await graphql(CANDIDATES, { term })).search
    .filter((other) => other.id !== book.id && (!other.work || other.work.id !== book.work?.id))
    .map((other) => [...describe(other), actionButton("Link", () => link([book, other]))]);
  return html`<h2>Link another edition</h2>
    ${form(
      (values) => go(changed(query, values), { inPlace: true }),
      html`<div class="row">${field("Look for", "find", { value: term, required: true })}<button>Find</button></div>`,
    )}
    ${rows.length ? table("Candidates", ["Title", "Details", "Action"], rows) : html`<p class="quiet">Nothing else matches.</p>`}`;
}

// @ts-check
// The form of a book.
import { html } from "lit-html";
import { graphql, mutate } from "../api.js";
import { loadCurrencies } from "../parts/money.js";
import { desk, notFound } from "../parts/notices.js";
import { go } from "../router.js";
import { BOOK_FIELDS, bookLayout } from "./book-fields.js";
import { saveSpellings } from "./credits.js";
import { editor, stillThere } from "./editor.js";
import { toDraft } from "./fields.js";

const ADD = `mutation AddBook($input: BookInput!, $key: String) {
  result: addBook(input: $input, idempotencyKey: $key) { ... on Book { id title } ...Errors } }`;
const UPDATE = `mutation UpdateBook($id: ID!, $input: BookPatch!, $version: Int) {
  result: updateBook(id: $id, input: $input, baseVersion: $version) { ...Errors } }`;

/** @param {string} id */
export async function loadBook(id) {
  const query = graphql(`query BookToEdit($id: ID!) { book(id: $id) { ...BookValues costCents } }`, { id });
  return (await Promise.all([query, loadCurrencies()]))[0].book;
}

/** @type {(draft: import("./fields.js").Draft, onSaved: (book: {id: string, title: string}) => unknown) => unknown} */
export function newBookForm(draft, onSaved) {
  return editor({
    fields: BOOK_FIELDS,
    layout: bookLayout,
    stored: null,
    draft,
    path: "/books",
    actions: [html`<a href="/">Cancel</a>`],
    send: (input, _, key) => mutate(ADD, { input, key }),
    onSaved,
  });
}

/** @type {import("../router.js").View} */
export async function editBookView({ id }) {
  const stored = await loadBook(id);
  if (!stored) return notFound("book");
  const draft = toDraft(BOOK_FIELDS, stored);
  const form = editor({
    fields: BOOK_FIELDS,
    layout: bookLayout,
    stored,
    draft,
    path: "/books",
    actions: [html`<a href="/books/${stored.id}">Cancel</a>`],
    reload: () => stillThere(stored.id, loadBook),
    async send(input, base) {
      await saveSpellings(draft.credits);
      await mutate(UPDATE, { id: stored.id, input, version: base?.version });
    },
    onSaved: () => go(`/books/${stored.id}`),
  });
  return desk(`Edit ${stored.title}`, form);
}

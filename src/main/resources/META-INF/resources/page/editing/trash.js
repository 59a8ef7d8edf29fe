// @ts-check
import { html } from "lit-html";
import { graphql, mutate } from "../api.js";
import { actionButton } from "../parts/forms.js";
import { desk } from "../parts/notices.js";
import { paging } from "../parts/paging.js";
import { table } from "../parts/table.js";
import { go } from "../router.js";
import { moment } from "../words.js";

const TRASH = `query Trash($limit: Int, $offset: Int) {
  deletedBooks(limit: $limit, offset: $offset) { id title isbn deletedAt deletedBy { displayName } } }`;

/** @type {import("../router.js").View} */
export async function trashView({ query }) {
  const page = paging(query, 50);
  const deletedBooks = (await graphql(TRASH, page.variables)).deletedBooks ?? [];
  const last = deletedBooks.find(({ id }) => id === query.get("deleted"));
  const rows = page
    .shown(deletedBooks)
    .map((book) => [
      [book.title, book.isbn && html`<br /><small class="quiet">${book.isbn}</small>`],
      [moment(book.deletedAt), book.deletedBy?.displayName].filter(Boolean).join(" · "),
      actionButton("Restore", () => restore(book.id)),
    ]);
  return desk(
    "Trash",
    last &&
      html`<div class="panel buttons">“${last.title}” is deleted.
        ${actionButton("Undo", () => restore(last.id))}</div>`,
    html`<p>A deleted book comes back with its reviews and library entries. The trash keeps it for a limited time.</p>`,
    rows.length
      ? table("Deleted books", ["Title", "Deleted", "Action"], rows)
      : html`<p class="quiet">The trash is empty.</p>`,
    page.links(deletedBooks),
  );
}

/** @param {string} id */
export async function restore(id) {
  await mutate(`mutation Restore($id: ID!) { result: restoreBook(id: $id) { ...Errors } }`, { id });
  await go(`/books/${id}`);
}

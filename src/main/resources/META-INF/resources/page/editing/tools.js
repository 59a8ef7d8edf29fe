// @ts-check
// What an editor can do from the page of a book or an author.
import { html } from "lit-html";
import { mutate } from "../api.js";
import { announce } from "../dom.js";
import { actionButton, buttons, field, form } from "../parts/forms.js";
import { refuse, wholeNumber } from "../parts/numbers.js";
import { go, refresh } from "../router.js";
import { loadAuthor } from "./author.js";
import { stillThere } from "./editor.js";

const ADJUST = `mutation AdjustStock($changes: [StockChange!]!, $reason: String, $key: String) {
  result: adjustStock(changes: $changes, reason: $reason, idempotencyKey: $key) {
    ... on StockAdjustment { levels { stock } } ...Errors } }`;
const DELETE = `mutation DeleteBook($id: ID!, $version: Int) { result: deleteBook(id: $id, baseVersion: $version) }`;

/** @param {{id: string, version: number}} book */
export function editorTools({ id, version }) {
  async function remove() {
    await mutate(DELETE, { id, version }).catch(async (error) => {
      // Shows the change that was in the way, so that the next press is made knowing it.
      if (error.message.includes("someone has changed it")) await refresh();
      throw error;
    });
    await go(`/trash?deleted=${id}`);
  }

  /** @type {import("../parts/forms.js").Action} */
  async function adjust({ copies, reason }, { button, form: element, key }) {
    if (!button) throw new Error("Choose “Add to stock” or “Take from stock”.");
    const number = wholeNumber(copies, "copies") ?? 1;
    if (number < 1) refuse("copies", "Write a number from 1.");
    const changes = [{ bookId: id, delta: button === "add" ? number : -number }];
    const { levels } = await mutate(ADJUST, { changes, reason: reason.trim() || null, key });
    element.reset();
    await refresh();
    announce(`${levels[0].stock} in stock.`);
  }

  // Enter presses a form's first button, which must not be one of the two directions.
  const stock = html`<div class="row">
    <button hidden></button>
    ${field("Copies, if not one", "copies", { inputmode: "numeric" })} ${field("Reason", "reason")}
    <div class="row-buttons">
      <button value="add">Add to stock</button>
      <button value="take">Take from stock</button>
    </div>
    </div>
  <p class="quiet hint">This corrects the stock. To have a sale counted under “Sales”, use the <a href="/till">till</a>.</p>`;
  return html`<section class="panel" aria-label="For editors">
    ${buttons(
      html`<a href="/books/${id}/edit">Edit</a>`,
      html`<a href="/books/${id}/cover">Cover</a>`,
      html`<a href="/books/${id}/editions">Editions</a>`,
      html`<a href="/books/${id}/copies">Add copies</a>`,
      html`<a href="/books/${id}/history">History</a>`,
      html`<a href="/books/${id}/merge">Merge a duplicate</a>`,
      actionButton("Delete", remove),
    )}
    ${form(adjust, stock, { guarded: true })}
  </section>`;
}

/** @param {{id: string, bookCount: number}} author */
export function authorTools({ id, bookCount }) {
  async function remove() {
    if (!confirm("Delete this author? This cannot be undone.")) return;
    await stillThere(id, loadAuthor);
    await mutate(`mutation DeleteAuthor($id: ID!) { result: deleteAuthor(id: $id) }`, { id });
    await go("/");
  }
  return buttons(
    html`<a href="/authors/${id}/edit">Edit</a>`,
    html`<a href="/authors/${id}/merge">Merge a duplicate</a>`,
    bookCount === 0 && actionButton("Delete", remove),
  );
}

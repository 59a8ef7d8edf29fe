// @ts-check
// The physical copies of a book: their list, adding them by scanning, and the form of one.
import { html, nothing } from "lit-html";
import { graphql, mutate } from "../api.js";
import { stateful } from "../dom.js";
import { amount, BOOK_FIELDS } from "../editing/book-fields.js";
import { editor, stillThere } from "../editing/editor.js";
import { choice, requiredText, text, toDraft, toInput } from "../editing/fields.js";
import { fragment } from "../http.js";
import { actionButton, buttons } from "../parts/forms.js";
import { loadCurrencies, money } from "../parts/money.js";
import { desk, notFound } from "../parts/notices.js";
import { paging } from "../parts/paging.js";
import { scanField } from "../parts/scan-field.js";
import { newKey } from "../parts/submitting.js";
import { table } from "../parts/table.js";
import { go } from "../router.js";
import { hasRole } from "../session.js";
import { label, partialDate } from "../words.js";

fragment(`fragment ShownCopy on Copy { id barcode status dueOn condition location priceCents currency }`);
const COPIES = `query BookCopies($id: ID!, $status: CopyStatus, $limit: Int, $offset: Int) {
  book(id: $id) { id title currency copies(status: $status, limit: $limit, offset: $offset) { ...ShownCopy } } }`;
const COPY = `query CopyToEdit($id: ID!) { node(id: $id) { __typename
  ... on Copy { ...ShownCopy version costCents attributes { name value } book { id title } } } }`;
const ADD = `mutation AddCopy($bookId: ID!, $input: CopyInput!, $key: String) {
  result: addCopy(bookId: $bookId, input: $input, idempotencyKey: $key) { ... on Copy { ...ShownCopy } ...Errors } }`;
const UPDATE = `mutation UpdateCopy($id: ID!, $input: CopyPatch!, $version: Int) {
  result: updateCopy(id: $id, input: $input, expectedVersion: $version) { ...Errors } }`;

const PUBLIC = html`<p class="quiet hint">Anyone who can see the catalogue can see a copy's condition, location and price.</p>`;
const SHARED_FIELDS = {
  condition: text("Condition"),
  location: text("Location"),
  priceCents: amount("Own price"),
  costCents: amount("Cost"),
  currency: BOOK_FIELDS.currency,
};
/** @type {Api.CopyStatus[]} */
const GONE = ["SOLD", "WITHDRAWN"];

/** @type {(copies: Api.ShownCopyFragment[], isEditor: boolean) => unknown} Currencies must be loaded. */
export function copyTable(copies, isEditor) {
  const rows = copies.map((copy) => [
    isEditor ? html`<a href="/copies/${copy.id}/edit">${copy.barcode}</a>` : copy.barcode,
    copy.dueOn ? `On loan until ${partialDate(copy.dueOn)}` : label(copy.status),
    copy.condition,
    copy.location,
    copy.priceCents === null ? "" : money(copy.priceCents, copy.currency),
  ]);
  return rows.length ? table("Copies", ["Barcode", "Status", "Condition", "Location", "Own price"], rows) : nothing;
}

/** @type {import("../router.js").View} */
export async function copiesView({ id, query, user, signal }) {
  const isEditor = hasRole(user, "EDITOR");
  const page = paging(query, 50);
  const status = GONE.find((one) => one === query.get("status"));
  const [{ book }] = await Promise.all([graphql(COPIES, { id, status, ...page.variables }), loadCurrencies()]);
  if (!book) return notFound("book");
  const listed = page.shown(book.copies);
  const links = [undefined, ...GONE]
    .filter((other) => other !== status)
    .map(
      (other) =>
        html`<a href="/books/${book.id}/copies${other ? `?status=${other}` : ""}">${other ? label(other) : "Present"} copies</a>`,
    );
  return desk(
    `${status ? `${label(status)} copies` : "Copies"} of ${book.title}`,
    isEditor && !status ? addingRun(book, listed, signal) : copyTable(listed, isEditor),
    page.links(book.copies),
    buttons(
      html`<a href="/books/${book.id}">Back to the book</a>`,
      isEditor && html`<a href="/labels?book=${book.id}">Print labels</a>`,
      ...links,
    ),
  );
}

/** @type {(book: {id: string, currency: string | null}, listed: Api.ShownCopyFragment[], signal: AbortSignal) => unknown} */
function addingRun(book, listed, signal) {
  const draft = toDraft(SHARED_FIELDS, { currency: book.currency });
  const run = { copies: listed, answer: "", missed: /** @type {string[]} */ ([]) };
  let redraw = () => {};
  /** @type {(barcode: string | null, key: string) => Promise<void>} */
  async function add(barcode, key) {
    const copy = await mutate(ADD, { bookId: book.id, input: { ...toInput(SHARED_FIELDS, draft), barcode }, key });
    Object.assign(run, { copies: [copy, ...run.copies], answer: `Added ${copy.barcode}.` });
    redraw();
  }
  /** @type {(code: string, error: Error) => void} */
  function miss(code, error) {
    Object.assign(run, { answer: "", missed: [...run.missed, `${code}: ${error.message}`] });
    redraw();
  }
  const scans = scanField("Scan the label of each new copy", (code) => add(code, newKey()), miss, signal);
  return stateful({}, (_, draw) => {
    redraw = draw;
    const controls = Object.entries(SHARED_FIELDS).map(([name, kind]) => kind.control(name, draft, draw));
    return html`<section class="panel" aria-label="Add copies">
        <p>Each copy that you add gets these values.</p>
        <div class="fields">${controls}</div>
        ${PUBLIC} ${scans.control({ button: "Add" })}
        ${actionButton("Add a copy without a label", (_, { key }) => scans.inTurn(() => add(null, key)))}
        <p role="status">${run.answer}</p>
        <div role="alert">${run.missed.map((message) => html`<p class="error">${message}</p>`)}</div>
      </section>
      ${copyTable(run.copies, true)}`;
  });
}

/** @param {string} id */
async function loadCopy(id) {
  const [{ node }] = await Promise.all([graphql(COPY, { id }), loadCurrencies()]);
  return node?.__typename === "Copy" ? node : null;
}

/** @type {import("../router.js").View} */
export async function editCopyView({ id }) {
  const stored = await loadCopy(id);
  if (!stored) return notFound("copy");
  const back = `/books/${stored.book.id}/copies`;
  const statuses = [...new Set([stored.status, "AVAILABLE", "MISSING", "WITHDRAWN"])];
  const fields = {
    barcode: requiredText("Barcode"),
    status: choice("Status", statuses, label),
    ...SHARED_FIELDS,
    attributes: BOOK_FIELDS.attributes,
  };
  async function remove() {
    if (!confirm("Delete this copy? This cannot be undone.")) return;
    await mutate(`mutation DeleteCopy($id: ID!) { result: deleteCopy(id: $id) }`, { id });
    await go(back);
  }
  const form = editor({
    fields,
    layout: (controls) => html`<div class="fields">${controls("barcode", "status", ...Object.keys(SHARED_FIELDS))}</div>
      ${PUBLIC}${controls("attributes")}`,
    stored,
    actions: [html`<a href=${back}>Cancel</a>`, html`<button value="delete">Delete</button>`],
    otherActions: { delete: remove },
    reload: () => stillThere(id, loadCopy),
    send: (input, base) => mutate(UPDATE, { id, input, version: base?.version }),
    onSaved: () => go(back),
  });
  return desk(`A copy of ${stored.book.title}`, form);
}

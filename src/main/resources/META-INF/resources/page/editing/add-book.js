// @ts-check
// Adding books by hand, or by scanning one after another. Each scan saves the book before it.
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { graphql } from "../api.js";
import { find, stateful } from "../dom.js";
import { needsSignIn } from "../http.js";
import { actionButton, field, form, signInAgain } from "../parts/forms.js";
import { loadCurrencies } from "../parts/money.js";
import { desk } from "../parts/notices.js";
import { submitted } from "../parts/submitting.js";
import { table } from "../parts/table.js";
import { go } from "../router.js";
import { CODE_FIELDS, onScan } from "../scanner.js";
import { hasRole, onUserChange, shownUser } from "../session.js";
import { markUnsaved } from "../unsaved.js";
import { newBookForm } from "./book.js";
import { BOOK_FIELDS } from "./book-fields.js";
import { toDraft } from "./fields.js";
import { restore } from "./trash.js";

/**
 * @typedef {object} Scan
 * @property {string} isbn
 * @property {"unsaved" | "added" | "known" | "deleted" | "misread"} state
 * @property {string} note
 * @property {import("./fields.js").Draft} draft
 * @property {{id: string, title: string}} [book]
 * @property {boolean} [isComplete] whether Open Library has given all that it has
 */

const KNOWN = `query KnownIsbn($isbn: String!) {
  bookByIsbn(isbn: $isbn) { __typename ... on Book { id title } } deletedBooks(isbn: $isbn, limit: 1) { id title } }`;
const LOOK_UP = `query LookUp($isbn: String!) { found: lookUpIsbn(isbn: $isbn) { ... on UserError { message }
  ... on BookSuggestion {
    isbn title subtitle authors publisher published pages language format edition description coverUrl complete } } }`;

/** @type {string[]} Scans that wait for their turn. They outlive a view, because one may come between two. */
const waiting = [];
onUserChange(() => waiting.splice(0));

/** @type {import("../scanner.js").Handler} On any other view, an editor's scan outside a field leads here. */
export function scanElsewhere(code, target) {
  if (!hasRole(shownUser(), "EDITOR") || target.matches("input, textarea")) return null;
  return async () => {
    waiting.push(code);
    if (location.pathname !== "/add-book") await go("/add-book");
    if (location.pathname !== "/add-book") waiting.splice(0);
  };
}

/** @type {import("../router.js").View} */
export async function addBookView({ signal }) {
  await loadCurrencies();
  const initial = {
    scans: /** @type {Scan[]} */ ([]),
    shown: blankScan(""),
    note: "",
    isWorking: false,
    hasBegun: false,
  };
  const content = stateful(initial, (state, redraw) => {
    const isPile = () => state.scans.length + waiting.length > 1;
    const bookForm = () => /** @type {HTMLFormElement} */ (find("#new-book form"));

    /** @param {string} code */
    async function take(code) {
      if (code) waiting.push(code);
      if (state.isWorking) return redraw();
      state.isWorking = true;
      while (waiting.length && !signal.aborted) await handle(waiting[0]);
      state.isWorking = false;
      const open = state.scans.find((scan) => scan.state === "unsaved");
      if (open && !state.shown.isbn && !state.shown.draft.title) showForm(open);
      redraw();
    }

    /** @param {string} isbn the first that waits */
    async function handle(isbn) {
      const { shown } = state;
      const isTypedByHand = shown.draft.title.trim() && !shown.draft.isbn.trim();
      if (isTypedByHand || digitsOf(shown.isbn) === digitsOf(isbn)) {
        if (isTypedByHand) shown.draft.isbn = isbn;
        waiting.shift();
        return redraw();
      }
      if (shown.draft.title.trim()) await submitted(bookForm());
      if (shown.state === "unsaved" && shown.draft.title && !state.scans.includes(shown)) state.scans.push(shown);
      state.note = "Asking Open Library…";
      showForm(blankScan(""));
      const scan = await identify(isbn);
      waiting.shift();
      state.scans = [...state.scans.filter((other) => other.state !== "unsaved" || other.isbn !== scan.isbn), scan];
      state.note = scan.note;
      if (signal.aborted) return;
      redraw();
      if (scan.book && scan.state === "known" && !isPile()) return go(`/books/${scan.book.id}`);
      if (scan.state !== "unsaved") return;
      showForm(scan);
      if (scan.isComplete && isPile()) await submitted(bookForm());
    }

    /** @param {Scan} scan */
    function showForm(scan) {
      state.shown = scan;
      redraw();
      const first = find(scan.isbn ? '#new-book [name="title"]' : '[name="scan"]');
      if (scan.isbn) markUnsaved(first);
      first?.focus();
    }

    /** @type {(scan: Scan) => (book: {id: string, title: string}) => unknown} */
    const saved = (scan) => (book) => {
      Object.assign(scan, { state: "added", book, note: "Added." });
      if (!state.scans.includes(scan)) state.scans.push(scan);
      redraw();
      if (!isPile()) return go(`/books/${book.id}`);
      state.note = `“${book.title}” is added.`;
      showForm(blankScan(""));
      return take("");
    };

    if (!state.hasBegun) {
      state.hasBegun = true;
      onScan((code, target) => (target.matches(`#search *, ${CODE_FIELDS}`) ? null : () => take(code)), signal);
      queueMicrotask(() => take(""));
    }

    /** @type {import("../parts/forms.js").Action} */
    async function typed({ scan }, { form: element }) {
      element.reset();
      take(scan.trim());
    }
    const input = field("Type or scan an ISBN", "scan", { autofocus: true, required: true, inputmode: "numeric" });
    const hint =
      "A known one opens its book, and an unknown one is looked up at Open Library. Scan the next book to save this one and go on.";
    const isOpen = waiting.length > 0 || state.scans.some((scan) => scan.state === "unsaved");
    return html`${form(typed, html`<div class="row">${input}<button>Look up</button></div><p class="quiet hint">${hint}</p>`)}
      <p role="status" class=${state.note ? "panel" : nothing}>${state.note}</p>
      <div ?data-unsaved=${isOpen}>${scanTable(isPile() ? state.scans : state.scans.filter((scan) => scan !== state.shown), state.shown, showForm)}</div>
      <div id="new-book">${keyed(state.shown, newBookForm(state.shown.draft, saved(state.shown)))}</div>`;
  });
  return desk("Add a book", content, html`<p><a href="/add-author">Add an author without a book</a></p>`);
}

/** @type {(isbn: string) => Promise<Scan>} */
async function identify(isbn) {
  try {
    const { bookByIsbn: known, deletedBooks } = await graphql(KNOWN, { isbn });
    const scan = blankScan(isbn);
    if (known.__typename === "Book")
      return { ...scan, state: "known", book: known, note: "It is already in the catalogue." };
    if (known.__typename === "ValidationError")
      return { ...scan, state: "misread", note: `${isbn} is not an ISBN. Scan it again.` };
    if (deletedBooks?.[0])
      return { ...scan, state: "deleted", book: deletedBooks[0], note: "This book is in the trash." };
    const { found } = await graphql(LOOK_UP, { isbn });
    if (!found) return scan;
    if ("message" in found) return { ...scan, note: `${found.message} Fill in the form.` };
    const note = `The form is filled from Open Library${found.complete ? "" : ", though a part is missing"}. Check it, and save.`;
    return { ...scan, draft: draftOf(found), isComplete: found.complete, note };
  } catch (error) {
    if (needsSignIn(error) && (await signInAgain())) return identify(isbn);
    return { ...blankScan(isbn), note: /** @type {Error} */ (error).message };
  }
}

/** @type {(scans: Scan[], shown: Scan, open: (scan: Scan) => void) => unknown} */
function scanTable(scans, shown, open) {
  const rows = scans.toReversed().map((scan) => {
    const { isbn, state, book, note, draft } = scan;
    const title =
      book && state !== "deleted"
        ? html`<a href="/books/${book.id}">${book.title}</a>`
        : (book?.title ?? draft.title) || isbn;
    if (state === "unsaved" && scan === shown) return [title, "Not saved yet. It is in the form below."];
    if (state === "unsaved")
      return [title, ["Not saved yet. ", html`<button @click=${() => open(scan)}>Fill in</button>`]];
    return [title, [note, book && state === "deleted" ? actionButton("Restore", () => restore(book.id)) : nothing]];
  });
  const queued = waiting.toReversed().map((isbn) => [isbn, "Waiting"]);
  return rows.length + queued.length ? table("Scanned books", ["Book", "Outcome"], [...queued, ...rows]) : nothing;
}

/** @type {(isbn: string) => Scan} */
function blankScan(isbn) {
  return { isbn, state: "unsaved", note: "", draft: draftOf({ isbn }) };
}

/** @param {{authors?: string[], isbn?: string}} suggestion */
function draftOf({ authors = [], ...values }) {
  const names = authors.length ? authors : [""];
  return toDraft(BOOK_FIELDS, { ...values, credits: names.map((name) => ({ role: "AUTHOR", author: { name } })) });
}

/** @param {string} isbn */
function digitsOf(isbn) {
  return isbn.replace(/[\s-]/g, "");
}

// @ts-check
// The reader's own entry on a book's page.
import { html } from "lit-html";
import { graphql, mutate } from "../api.js";
import { announce, find, moveFocus } from "../dom.js";
import { editor } from "../editing/editor.js";
import { byItem, choice, flag, number, text, textList } from "../editing/fields.js";
import { fragment } from "../http.js";
import { refresh } from "../router.js";
import { label, partialDate } from "../words.js";
import { confirmed, field } from "./forms.js";
import { rowList } from "./rows.js";

/** @typedef {{started: string, finished: string}} Read */

/** @type {Api.ReadingStatus[]} */
export const STATUSES = ["WANT_TO_READ", "READING", "PAUSED", "READ", "DID_NOT_FINISH"];
const EARLIEST_LIKELY_YEAR = 1900;

fragment(`fragment Entry on LibraryEntry { id status shelves owned currentPage notes reads { started finished } }`);
const SAVE = `mutation SaveEntry($bookId: ID!, $input: LibraryEntryPatch!) {
  result: setLibraryEntry(bookId: $bookId, input: $input) {
    ... on UserError { message } ... on ValidationError { violations { field message } } } }`;

/** @type {Record<keyof Api.LibraryEntryPatch, import("../editing/fields.js").Field>} */
const FIELDS = {
  status: choice("Status", STATUSES, label, "None"),
  currentPage: number("Current page"),
  // A shelf from an import may have a comma in its name, which quotation marks then protect.
  shelves: textList(
    "Shelves",
    (typed) => [...typed.matchAll(/\s*“(.*?)”\s*(?:,|$)|([^,]+)/g)].map(([, quoted, bare]) => quoted ?? bare),
    (names) => names.map((name) => (name.includes(",") ? `“${name}”` : name)).join(", "),
    { hint: "Separate them with commas." },
  ),
  reads: {
    label: "Reads",
    toDraft: (/** @type {Api.EntryFragment["reads"]} */ reads = []) =>
      reads.map(({ started, finished }) => ({ started: started ?? "", finished: finished ?? "" })),
    toInput: (reads) => reads,
    describe: (/** @type {Read[]} */ reads) => reads.map(describeRead).join("\n"),
    // Several reads can have the same dates, or none.
    combine: byItem(
      (read, index, all) =>
        describeRead(read) + all.slice(0, index).filter((other) => describeRead(other) === describeRead(read)).length,
    ),
    control: (name, draft) => readList(draft[name]),
  },
  notes: text("Private notes", { rows: 3 }),
  owned: flag("I own it"),
};

/** @param {{status: string | null, reads: {finished: string | null}[]}} entry */
export function entrySummary({ status, reads }) {
  const finished = reads.findLast((read) => read.finished)?.finished;
  return [status && label(status), finished && partialDate(finished)].filter(Boolean).join(" · ");
}

/** @type {(bookId: string, entry: Api.EntryFragment | null) => unknown} */
export function entryForm(bookId, entry) {
  /** @param {string} message */
  async function done(message) {
    await refresh();
    moveFocus(find("#entry"));
    announce(message);
  }
  async function remove() {
    if (!confirm("Remove this book from your library, with your notes and reads?")) return;
    await mutate(`mutation RemoveEntry($bookId: ID!) { result: removeLibraryEntry(bookId: $bookId) }`, { bookId });
    await done("The book is no longer in your library.");
  }
  const form = editor({
    fields: FIELDS,
    layout: (controls) => html`<div class="fields">${controls("status", "currentPage")}</div>
      ${controls("shelves", "reads")}
      <p class="quiet hint">Write a date as 2024, 2024-03 or 2024-03-09, or leave it empty if you do not know it.</p>
      ${controls("notes", "owned")}`,
    stored: entry,
    saveText: "Save to my library",
    actions: [entry && html`<button value="remove">Remove from my library</button>`],
    otherActions: { remove },
    reload: async () =>
      (await graphql(`query MyEntry($bookId: ID!) { book(id: $bookId) { myEntry { ...Entry } } }`, { bookId })).book
        ?.myEntry ?? null,
    async send(input, base) {
      await questionDates(input.reads ?? [], base?.reads ?? []);
      await mutate(SAVE, { bookId, input });
    },
    onSaved: () => done("Your library is saved."),
  });
  const summary = entry ? ["In my library", entrySummary(entry)].filter(Boolean).join(": ") : "Add to my library";
  return html`<details class="panel" id="entry"><summary>${summary}</summary>${form}</details>`;
}

/** @param {Read[]} reads */
function readList(reads) {
  /** @type {(name: string, read: Read, end: keyof Read, path: string) => unknown} */
  const date = (name, read, end, path) =>
    field(name, `${path}.${end}`, { value: read[end], onInput: (value) => Object.assign(read, { [end]: value }) });
  const blank = () => ({ started: "", finished: "" });
  return rowList({ legend: "Reads", noun: "read", name: "reads", rows: reads, blank }, (read, path, position) => [
    date(`Read ${position} started`, read, "started", path),
    date(`Read ${position} finished`, read, "finished", path),
  ]);
}

/** @type {(reads: Read[], stored: Read[]) => Promise<void>} The server takes any year, but most of these are slips. */
async function questionDates(reads, stored) {
  const datesOf = (/** @type {Read[]} */ list) => list.flatMap(({ started, finished }) => [started, finished]);
  const tomorrow = new Date(Date.now() + 86_400_000).toISOString().slice(0, 10);
  const odd = datesOf(reads)
    .map((date) => date.trim())
    .filter((date) => /^-?\d/.test(date) && !datesOf(stored).includes(date))
    .find((date) => Number.parseInt(date, 10) < EARLIEST_LIKELY_YEAR || date > tomorrow);
  if (
    odd &&
    !(await confirmed(
      "Is this date right?",
      html`<p>“${odd}” is in the year ${Number.parseInt(odd, 10)}.</p>`,
      "Save it",
    ))
  ) {
    throw new Error(`Nothing was saved. Correct the date “${odd}”.`);
  }
}

/** @param {Read} read */
function describeRead({ started, finished }) {
  return `${started || "?"} to ${finished || "?"}`;
}

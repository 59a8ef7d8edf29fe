// @ts-check
// A book's revisions: undoing one, going back to before one, and undoing a merge.
import { html, nothing } from "lit-html";
import { graphql, mutate } from "../api.js";
import { detailsOf } from "../http.js";
import { actionButton, buttons, confirmed } from "../parts/forms.js";
import { loadCurrencies } from "../parts/money.js";
import { desk, notFound } from "../parts/notices.js";
import { paging } from "../parts/paging.js";
import { go } from "../router.js";
import { plain } from "../wording.js";
import { moment } from "../words.js";
import { labelOf } from "./book-fields.js";
import { changeTable } from "./changes.js";
import { stillThere } from "./editor.js";

/** @typedef {NonNullable<NonNullable<Api.HistoryQuery["book"]>["history"]>[number]} Revision */

const HISTORY = `query History($id: ID!, $limit: Int, $offset: Int) { book(id: $id) { id title
  history(limit: $limit, offset: $offset) { version at reason user { displayName } importJob { id fileName }
    changes { ...Change } mergedId canUndoMerge leftBehind { ...Change } } } }`;
const CHANGES_BACK = `query ChangesBack($id: ID!, $to: Int!) {
  book(id: $id) { id title version changesBackTo(version: $to) { ...Change } } }`;
const REVERT = `mutation Revert($id: ID!, $to: Int!, $version: Int) {
  result: revertBook(id: $id, toVersion: $to, expectedVersion: $version) { ...Errors } }`;
const UNDO = `mutation UndoRevision($id: ID!, $version: Int!) {
  result: undoRevision(bookId: $id, version: $version) { ...Errors } }`;
const UNMERGE = `mutation UndoMerge($id: ID!) { result: undoMerge(duplicateId: $id) { ...Errors } }`;

/** @type {import("../router.js").View} */
export async function historyView({ id, query }) {
  const page = paging(query, 20);
  const [{ book }] = await Promise.all([graphql(HISTORY, { id, ...page.variables }), loadCurrencies()]);
  if (!book) return notFound("book");
  const revisions = book.history ?? [];
  return desk(
    `History of ${book.title}`,
    html`<p><a href="/books/${book.id}">Back to the book</a>. Undoing a change keeps all later ones, and going back
      takes those away too. Either is a new change, and neither changes the stock. Covers have
      <a href="/books/${book.id}/cover">a history of their own</a>.</p>`,
    revisions.length === 0 && html`<p class="quiet">No change has been recorded.</p>`,
    page.shown(revisions).map((revision, index) => entry(book.id, revision, revisions.slice(0, index))),
    page.links(revisions),
  );
}

/** @type {(id: string, revision: Revision, later: Revision[]) => unknown} */
function entry(id, revision, later) {
  const { version, at, reason, user, importJob, changes, mergedId, leftBehind } = revision;
  const source = importJob
    ? html` · <a href="/imports/${importJob.id}">${importJob.fileName ?? "An import"}</a>`
    : nothing;
  const laterFields = new Set(later.flatMap(fieldsOf).map(labelOf));
  const canUndo = version > 1 && fieldsOf(revision).length > 0 && !mergedId;
  return html`<h2>Version ${version}</h2>
    <p class="quiet hint">${[moment(at), user?.displayName, reason && plain(reason)].filter(Boolean).join(" · ")}${source}</p>
    ${changeTable(`Changes of version ${version}`, changes)}
    ${changeTable(`Values that version ${version} did not carry over`, leftBehind, ["The duplicate's value, not carried over"])}
    ${buttons(
      mergedId && revision.canUndoMerge && actionButton("Undo this merge", () => undoMerge(mergedId)),
      canUndo && actionButton("Undo this change", () => undo(id, version)),
      canUndo && actionButton(`Go back to version ${version - 1}`, () => goBack(id, revision)),
      canUndo &&
        laterFields.size > 0 &&
        html`<span class="quiet">Going back also takes away later changes to: ${[...laterFields].join(", ")}.</span>`,
    )}`;
}

/** @param {Revision} revision */
function fieldsOf({ changes }) {
  return changes.map(({ field }) => field).filter((field) => field !== "stock");
}

/** @type {(id: string, version: number) => Promise<void>} */
async function undo(id, version) {
  await mutate(UNDO, { id, version }).catch((error) => {
    if (!detailsOf(error).currentVersion) throw error;
    throw new Error("This cannot be undone by itself, because the same value was changed again later.");
  });
  await go(`/books/${id}`);
}

/** @param {string} id the duplicate's */
async function undoMerge(id) {
  await mutate(UNMERGE, { id });
  await go(`/books/${id}`);
}

/** @type {(id: string, revision: Revision, accepted?: Api.ChangeFragment[]) => Promise<void>} Asks first if it changes more. */
async function goBack(id, revision, accepted = revision.changes.map(reversed)) {
  const to = revision.version - 1;
  const { version, changesBackTo: changes } = await stillThere(
    id,
    async () => (await graphql(CHANGES_BACK, { id, to })).book,
  );
  if (!changes) throw new Error("The history no longer reaches back to this version.");
  const isExpected = changes.every((change) =>
    accepted.some(({ field, before }) => field === change.field && before === change.before),
  );
  const question = html`<p>This also takes away later changes.</p>${changeTable("What going back changes", changes, ["Now", "Afterwards"])}`;
  if (!isExpected && !(await confirmed(`Go back to version ${to}?`, question, "Go back"))) return;
  try {
    await mutate(REVERT, { id, to, version });
  } catch (error) {
    // A sale or another change has come in between.
    if (detailsOf(error).currentVersion) return goBack(id, revision, changes);
    throw error;
  }
  await go(`/books/${id}`);
}

/** @param {Api.ChangeFragment} change */
function reversed(change) {
  return { ...change, before: change.after, after: change.before };
}

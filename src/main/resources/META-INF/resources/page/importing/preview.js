// @ts-check
// A file's trial run: what an import would do, to be corrected before anything is stored.
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { graphql } from "../api.js";
import { find, moveFocus, stateful } from "../dom.js";
import { labelOf, readable } from "../editing/book-fields.js";
import { buttons, form } from "../parts/forms.js";
import { pager } from "../parts/pager.js";
import { submitted } from "../parts/submitting.js";
import { facts, table } from "../parts/table.js";
import { go } from "../router.js";
import { markSaved } from "../unsaved.js";
import { plain } from "../wording.js";
import { changeReport } from "./changes.js";
import { columnTable } from "./columns.js";
import { followJob, progressBar, startJob, tally } from "./jobs.js";
import { fileOptions } from "./options.js";
import { problemReport } from "./problems.js";

/**
 * @typedef {object} Trial
 * @property {File} file
 * @property {URLSearchParams} options
 * @property {Api.ImportFieldsQuery["importFields"]} fields
 * @property {boolean} isEditor
 * @property {AbortSignal} signal
 *
 * @typedef {object} State
 * @property {boolean} [started]
 * @property {import("./jobs.js").Job} [job] the last dry run
 * @property {unknown} [outcome] its first books and problems, until an option changes
 * @property {unknown} [status]
 * @property {boolean} [newHeaders] whether the dry run's columns are out of date
 */

/** @param {Trial} trial */
export function preview({ file, options, fields, isEditor, signal }) {
  return stateful(/** @type {State} */ ({}), (state, redraw) => {
    /** @param {State} values */
    function update(values) {
      Object.assign(state, values);
      redraw();
    }
    /** @type {(label: string) => (share: number) => void} */
    const progress = (label) => (share) => update({ status: progressBar(label, share) });
    const changed = (newHeaders = false) =>
      update({
        newHeaders: state.newHeaders || newHeaders,
        outcome: nothing,
        status: html`<p>Check again to see what your changes do, or import with them.</p>`,
      });

    /** @returns {Promise<void>} */
    async function check() {
      const id = await startJob(
        file,
        new URLSearchParams([...options, ["dryRun", "true"]]),
        progress("Uploading"),
        signal,
      );
      const job = await followJob(id, progress("Checking"), signal);
      // Only at first, so that the editor can take the tick away again.
      if (job.listsCopies && !state.job && !options.has("copies")) {
        options.set("copies", "keep");
        return check();
      }
      const outcome = job.error
        ? nothing
        : keyed(job.id, [
            firstBooks(job.firstBooks),
            await shelvedBooks(job),
            await problemReport(job, 10),
            await changeReport(job),
          ]);
      update({ job, outcome, newHeaders: false, status: nothing });
      if (!signal.aborted) moveFocus(find("#trial"));
    }
    /** @type {import("../parts/forms.js").Action} */
    async function act(_, { button, form: element }) {
      try {
        if (button !== "import") return await check();
        const id = await startJob(file, options, progress("Uploading"), signal);
        markSaved(element);
        await go(`/imports/${id}`);
      } finally {
        update({ status: nothing });
      }
    }

    if (!state.started) {
      state.started = true;
      // Through the form, so that the first check also survives an expired session.
      queueMicrotask(() => submitted(/** @type {HTMLFormElement} */ (find("#preview form"))));
    }

    const { job } = state;
    const controls = [
      job && !state.newHeaders ? columnTable(job.columns, fields, options, changed) : nothing,
      job ? fileOptions(job, isEditor, options, changed) : nothing,
      buttons(
        job && !job.error && html`<button class="primary" value="import">Import</button>`,
        html`<button>Check again</button>`,
      ),
      html`<div role="status">${state.status}</div>`,
    ];
    const summary = job?.error
      ? html`<p class="error" role="alert">${plain(job.error)}</p>`
      : job && html`<p>Read as ${job.format}. Nothing is stored yet. An import would give:</p>${tally(job)}`;
    return html`<div id="preview" data-in-hand>
      <h2 id="trial">${file.name}</h2>
      ${summary}${form(act, controls, { guarded: true })}${state.outcome}
    </div>`;
  });
}

/** @param {import("./jobs.js").Job} job */
async function shelvedBooks({ id, libraryEntries }) {
  if (libraryEntries === 0) return nothing;
  const query = `query ShelvedBooks($id: ID!, $limit: Int, $offset: Int) {
    importJob(id: $id) { shelvedBooks(limit: $limit, offset: $offset) { title author { name } } } }`;
  return pager(
    "books",
    20,
    async (limit, offset) => (await graphql(query, { id, limit, offset })).importJob?.shelvedBooks ?? [],
    (books) =>
      books.length
        ? html`<h2>Books of the catalogue that go into your library</h2>
            ${table(
              "Books for your library",
              ["Title", "Author"],
              books.map(({ title, author }) => [title, author?.name]),
            )}`
        : nothing,
  );
}

/** @param {import("./jobs.js").Job["firstBooks"]} books */
function firstBooks(books) {
  const entries = books.map(
    ({
      title,
      added,
      credits,
      values,
    }) => html`<h3 dir="auto">${title}${added ? "" : " (already in the catalogue)"}</h3>
      ${facts([["Credits", credits.map(({ name }) => name).join(", ")], ...values.map(labelled)], "small")}`,
  );
  return books.length ? html`<h2>The first books, as they would be stored</h2>${entries}` : nothing;
}

/** @type {(entry: {field: string, value: string}, index: number, all: {field: string, value: string}[]) => [string, string]} */
function labelled({ field, value }, _, all) {
  return [labelOf(field), readable(field, value, all.find((other) => other.field === "currency")?.value)];
}

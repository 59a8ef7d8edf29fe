// @ts-check
// Changes many books at once. The address says which: those of a search, or those that were ticked.
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { graphql, mutate } from "../api.js";
import { stateful } from "../dom.js";
import { changeReport } from "../importing/changes.js";
import { followJob, progressBar, tally } from "../importing/jobs.js";
import { problemReport } from "../importing/problems.js";
import { filterOf } from "../parts/facets.js";
import { buttons, field, form } from "../parts/forms.js";
import { loadCurrencies } from "../parts/money.js";
import { desk } from "../parts/notices.js";
import { go } from "../router.js";
import { count } from "../words.js";
import { BULK_CHANGES, renaming } from "./bulk-changes.js";
import { toDraft, toInput } from "./fields.js";

const SELECTED = `query Selected($term: String, $filter: BookFilter) {
  browse(term: $term, filter: $filter, limit: 1) { totalCount totalExact } }`;
const EDIT = `mutation EditBooks($books: BookSelection!, $edit: BulkEdit!, $dryRun: Boolean, $key: String) {
  result: editBooks(books: $books, edit: $edit, dryRun: $dryRun, idempotencyKey: $key) {
    ... on ImportJob { id } ...Errors } }`;

/** @type {import("../router.js").View} */
export async function bulkEditView({ query, signal }) {
  const ids = query.getAll("id");
  const books = { term: query.get("q")?.trim() || null, filter: ids.length ? { ids } : filterOf(query), all: true };
  const [{ browse }] = await Promise.all([graphql(SELECTED, books), loadCurrencies()]);
  const facet = query.get("rename") ?? "";
  const rename = renaming(facet, query.get(facet) ?? "");
  const changes = rename ? { rename } : BULK_CHANGES;
  const selected = `${browse.totalExact ? "" : "about "}${count(browse.totalCount, "book")}`;

  /** @param {string} name */
  const choose = (name) => ({
    name,
    draft: toDraft(changes[name].fields, {}),
    /** @type {Api.BulkEdit | null} The edit whose preview is shown. Only that one can be applied. */
    tried: null,
    /** @type {unknown} */
    outcome: nothing,
  });
  const content = stateful(choose(Object.keys(changes)[0]), (state, redraw) => {
    const { fields, toEdit } = changes[state.name];
    /** @param {Partial<typeof state>} values */
    function update(values) {
      Object.assign(state, values);
      redraw();
    }

    /** @type {import("../parts/forms.js").Action} */
    async function act(_, { button, key }) {
      if (button === "apply" && state.tried) {
        return go(`/imports/${(await mutate(EDIT, { books, edit: state.tried, key })).id}`);
      }
      const edit = toEdit(toInput(fields, state.draft));
      const { id } = await mutate(EDIT, { books, edit, dryRun: true });
      const job = await followJob(id, (share) => update({ outcome: progressBar("Checking", share) }), signal);
      if (job.error) throw new Error(job.error);
      const reports = keyed(id, [await problemReport(job, 10), await changeReport(job)]);
      update({ tried: edit, outcome: html`<p>Nothing is stored yet. This would give:</p>${tally(job)}${reports}` });
    }

    const options = Object.entries(changes).map(([name, { label }]) => /** @type {[string, string]} */ ([name, label]));
    const controls = Object.entries(fields).map(([name, kind]) => kind.control(name, state.draft, redraw));
    return html`${form(act, [
      rename ? nothing : field("What to do", "change", { options, onInput: (name) => update(choose(name)) }),
      html`<div @input=${() => update({ tried: null, outcome: nothing })}>${keyed(state.name, controls)}</div>`,
      buttons(
        html`<button>Preview</button>`,
        state.tried && html`<button class="primary" value="apply">Apply</button>`,
      ),
    ])}<section>${state.outcome}</section>`;
  });
  const intro = `This affects ${selected}. You see every change first, and can undo it afterwards.`;
  return desk(rename?.label ?? "Change many books", html`<p>${intro}</p>`, content);
}

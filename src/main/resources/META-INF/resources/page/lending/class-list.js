// @ts-check
// Importing a list of borrowers, with a trial first, and exporting it.
import { html, nothing } from "lit-html";
import { download, upload } from "../api.js";
import { controlOf, saveFile, stateful } from "../dom.js";
import { buttons, form } from "../parts/forms.js";
import { facts, table } from "../parts/table.js";
import { refresh } from "../router.js";

/**
 * @typedef {{dryRun: boolean, created: number, updated: number, unchanged: number, rejected: number,
 *   ignoredColumns: string[], problems: {line: number, message: string}[]}} Report
 */

export function classList() {
  const initial = { file: /** @type {File | undefined} */ (undefined), report: /** @type {Report | null} */ (null) };
  return stateful(initial, (state, redraw) => {
    /** @param {Event} event */
    function choose(event) {
      Object.assign(state, { file: controlOf(event).files?.[0], report: null });
      controlOf(event).form?.requestSubmit();
    }
    /** @type {import("../parts/forms.js").Action} */
    async function act(_, { button }) {
      if (button === "export") return saveFile(await download("/api/borrowers"), "borrowers.csv");
      if (!state.file) return;
      const address = `/api/borrowers?dryRun=${button !== "import"}`;
      state.report = /** @type {Report} */ (await upload(address, state.file, () => {}, new AbortController().signal));
      redraw();
      if (!state.report.dryRun) await refresh();
    }
    return form(act, [
      html`<h2>Class lists</h2>
        <label class="field"><span>A table with the columns Name, Card, Group and Contact</span><input type="file" @change=${choose} /></label>
        <div role="status">${state.report ? shown(state.report) : nothing}</div>`,
      buttons(
        state.report?.dryRun && html`<button class="primary" value="import">Import the list</button>`,
        html`<button value="export">Export all borrowers</button>`,
      ),
    ]);
  });
}

/** @param {Report} report */
function shown({ dryRun, created, updated, unchanged, rejected, ignoredColumns, problems }) {
  return html`<p>${dryRun ? "Nothing is stored yet. An import cannot be undone, and would give:" : "The list is imported."}</p>
    ${facts(Object.entries({ New: created, Updated: updated, Unchanged: unchanged, Rejected: rejected }), "tally")}
    ${ignoredColumns.length ? html`<p class="quiet">Columns not used: ${ignoredColumns.join(", ")}</p>` : nothing}
    ${
      problems.length
        ? table(
            "Problems",
            ["Line", "Problem"],
            problems.map(({ line, message }) => [line, message]),
          )
        : nothing
    }`;
}

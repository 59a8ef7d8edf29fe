// @ts-check
// A job's problem lines, on the screen and as a file.
import { html } from "lit-html";
import { graphql } from "../api.js";
import { saveFile } from "../dom.js";
import { actionButton, buttons } from "../parts/forms.js";
import { pager } from "../parts/pager.js";
import { table } from "../parts/table.js";
import { plain } from "../wording.js";
import { count } from "../words.js";

const HEADERS = ["Line", "Column", "Problem", "Title", "Row"];
const LARGEST_PAGE = 100;
const PAGES_AT_ONCE = 5;
const PROBLEMS = `query Problems($id: ID!, $limit: Int, $offset: Int, $rejectedFirst: Boolean) { importJob(id: $id) {
  problems(limit: $limit, offset: $offset, rejectedFirst: $rejectedFirst) { line column message title rejected } } }`;

/**
 * @param {import("./jobs.js").Job} job
 * @param {number} size how many lines a page has
 */
export async function problemReport({ id, problemCount, detailsHidden }, size) {
  if (problemCount === 0) return html`<p class="quiet">No problems were found.</p>`;
  if (detailsHidden) {
    return html`<h2>${count(problemCount, "problem")}</h2>
      <p>This file went into someone's private library, so only they can see the details.</p>`;
  }
  return [
    html`<h2>${count(problemCount, "problem")}</h2>`,
    await pager(
      "problems",
      size,
      (limit, offset) => fetchRows({ id, limit, offset, rejectedFirst: true }),
      (rows) => table("Problems", HEADERS, rows),
    ),
    buttons(actionButton("Download all as CSV", () => saveAll(id, problemCount))),
  ];
}

/** @type {(id: string, total: number) => Promise<void>} The file is in the order of the lines. */
async function saveAll(id, total) {
  // The byte-order mark makes Excel read the file as UTF-8.
  const parts = ["\uFEFF", csvLine(HEADERS)];
  for (let offset = 0; offset < total; offset += LARGEST_PAGE * PAGES_AT_ONCE) {
    const offsets = Array.from({ length: PAGES_AT_ONCE }, (_, page) => offset + page * LARGEST_PAGE).filter(
      (start) => start < total,
    );
    const pages = await Promise.all(offsets.map((start) => fetchRows({ id, limit: LARGEST_PAGE, offset: start })));
    parts.push(pages.flat().map(csvLine).join(""));
  }
  saveFile(new Blob(parts, { type: "text/csv" }), `import-${id}-problems.csv`);
}

/** @param {Api.ProblemsQueryVariables} page */
async function fetchRows(page) {
  const problems = (await graphql(PROBLEMS, page)).importJob?.problems ?? [];
  return problems.map((one) => [
    `${one.line || ""}`,
    one.column ?? "",
    plain(one.message),
    one.title ?? "",
    one.rejected ? "rejected" : "kept",
  ]);
}

/** @param {string[]} cells */
function csvLine(cells) {
  // Headers and messages quote the imported file, so a cell could start like a formula.
  const guarded = cells.map((cell) => (/^\s*[=+\-@＝＋－＠]/.test(cell) ? `'${cell}` : cell));
  return `${guarded.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")}\r\n`;
}

// @ts-check
// A job's problem lines, on the screen and as a file.
import { html } from "lit-html";
import { graphql } from "../api.js";
import { saveFile } from "../dom.js";
import { actionButton, buttons } from "../parts/forms.js";
import { table } from "../parts/table.js";
import { count } from "../words.js";

const HEADERS = ["Line", "Column", "Problem", "Row"];
const PAGE = 100;
/** Ten pages in each request keep a long list within the rate limit and quick. */
const PAGES_AT_ONCE = 10;

/** @typedef {{line: number, column: string | null, message: string, rejected: boolean}} Problem */

/**
 * @param {import("./jobs.js").Job} job
 * @param {number} shown how many lines to show
 */
export async function problemReport({ id, problemCount, detailsHidden }, shown) {
  if (problemCount === 0) return html`<p class="quiet">No problems were found.</p>`;
  if (detailsHidden) {
    return html`<h2>${count(problemCount, "problem")}</h2>
      <p>This file went into someone's private library, so only they can see the details.</p>`;
  }
  const rows = await fetchRows(id, 0, 1);
  return [
    html`<h2>${count(problemCount, "problem")}</h2>`,
    table("Problems", HEADERS, rows.slice(0, shown)),
    buttons(
      actionButton("Download all as CSV", () => saveAll(id, problemCount)),
      problemCount > shown && html`<span class="quiet">The first ${shown} are shown.</span>`,
    ),
  ];
}

/**
 * @param {string} id
 * @param {number} total
 */
async function saveAll(id, total) {
  // The byte-order mark makes Excel read the file as UTF-8.
  const parts = ["\uFEFF", csvLine(HEADERS)];
  for (let offset = 0; offset < total; offset += PAGE * PAGES_AT_ONCE) {
    parts.push((await fetchRows(id, offset, PAGES_AT_ONCE)).map(csvLine).join(""));
  }
  saveFile(new Blob(parts, { type: "text/csv" }), `import-${id}-problems.csv`);
}

/**
 * @param {string} id
 * @param {number} offset
 * @param {number} pages
 */
async function fetchRows(id, offset, pages) {
  const fields = Array.from(
    { length: pages },
    (_, page) => `page${page}: problems(limit: ${PAGE}, offset: ${offset + page * PAGE}) {
      line column message rejected
    }`,
  );
  /** @type {{importJob: Record<string, Problem[]>}} */
  const { importJob } = await graphql(`query ($id: ID!) { importJob(id: $id) { ${fields} } }`, {
    id,
  });
  return Object.values(importJob)
    .flat()
    .map((one) => [`${one.line || ""}`, one.column ?? "", one.message, one.rejected ? "rejected" : "kept"]);
}

/** @param {string[]} cells */
function csvLine(cells) {
  // Headers and messages quote the imported file, so a cell could start like a formula.
  const guarded = cells.map((cell) => (/^\s*[=+\-@＝＋－＠]/.test(cell) ? `'${cell}` : cell));
  return `${guarded.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")}\r\n`;
}

// @ts-check
// Import jobs: starting one, following it, and showing its figures.
import { html } from "lit-html";
import { graphql, upload } from "../api.js";
import { fragment } from "../http.js";
import { facts } from "../parts/table.js";

/** @typedef {NonNullable<Api.JobQuery["importJob"]>} Job */

const POLL_MS = 400;

fragment(`fragment JobSummary on ImportJob { id kind status dryRun fileName startedAt user { displayName } undoes { id kind }
  undoneBy { id } byReader created updated unchanged rejected deleted reviews libraryEntries copies }`);
const JOB = `query Job($id: ID!) { importJob(id: $id) { ...JobSummary progress format error personalExport problemCount
  columns { header position field sample yieldsTo } ignoredColumns sheets detailsHidden listsCopies changeCount fieldCounts { field count }
  firstBooks { title added credits { name } values { field value } } } }`;

/**
 * @param {File} file
 * @param {URLSearchParams} options
 * @param {(share: number) => void} onProgress
 * @param {AbortSignal} signal
 * @returns {Promise<string>} the job's id
 */
export async function startJob(file, options, onProgress, signal) {
  const query = new URLSearchParams([...options, ["fileName", file.name]]);
  return /** @type {{id: string}} */ (await upload(`/api/imports?${query}`, file, onProgress, signal)).id;
}

/** @type {(id: string) => Promise<Job | null>} */
export async function fetchJob(id) {
  return (await graphql(JOB, { id })).importJob;
}

/**
 * @param {string} id
 * @param {(share: number) => void} onProgress
 * @param {AbortSignal} signal
 * @returns {Promise<Job>} the job once it has ended
 */
export async function followJob(id, onProgress, signal) {
  for (;;) {
    const job = await fetchJob(id);
    signal.throwIfAborted();
    if (!job) throw new Error("The server no longer knows this import.");
    onProgress(job.progress);
    if (job.status !== "RUNNING") return job;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** @type {(label: string, share: number) => unknown} */
export function progressBar(label, share) {
  return html`<label class="field"><span>${label}</span><progress max="1" value=${share}></progress></label>`;
}

/** @type {(job: Api.JobSummaryFragment) => [name: string, figure: number][]} */
export function figures(job) {
  const { kind, undoes, byReader, created, updated, unchanged, rejected, deleted, reviews, libraryEntries } = job;
  if (kind === "BULK_EDIT") {
    return Object.entries({ Changed: updated, Deleted: deleted, Unchanged: unchanged, Refused: rejected });
  }

  // A reader's job changes no book, so the counts of books would say nothing.
  if (byReader) {
    return Object.entries({
      "Library entries": libraryEntries,
      ...(reviews > 0 && { Reviews: reviews }),
      ...(!undoes && { Rejected: rejected }),
    });
  }
  return Object.entries({
    ...(undoes ? { Removed: deleted, "Put back": updated } : { New: created, Updated: updated }),
    Unchanged: unchanged,
    ...(!undoes && { Rejected: rejected }),
    ...(job.copies > 0 && { Copies: job.copies }),
    ...(reviews > 0 && { Reviews: reviews }),
    ...(libraryEntries > 0 && { "Library entries": libraryEntries }),
  });
}

/** @param {Job} job */
export function tally(job) {
  return facts(
    figures(job).map(([name, figure]) => [name, figure.toLocaleString("en")]),
    "tally",
  );
}

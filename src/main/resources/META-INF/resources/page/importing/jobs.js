// @ts-check
// Import jobs: starting one, following it, and showing its figures.
import { html } from "lit-html";
import { graphql, upload } from "../api.js";
import { facts } from "../parts/table.js";

/**
 * @typedef {{header: string, field: string | null, sample: string | null}} Column
 * @typedef {{title: string, added: boolean, credits: {name: string}[], values: {field: string, value: string}[]}}
 *   PreviewBook
 * @typedef {object} Job
 * @property {string} id
 * @property {"RUNNING" | "DONE" | "FAILED"} status
 * @property {boolean} dryRun
 * @property {number} progress
 * @property {string | null} format
 * @property {string | null} fileName
 * @property {string | null} error
 * @property {string} startedAt
 * @property {{displayName: string} | null} user
 * @property {{id: string} | null} undoes
 * @property {boolean} personalExport
 * @property {Column[]} columns
 * @property {string[]} ignoredColumns
 * @property {PreviewBook[]} firstBooks
 * @property {number} created
 * @property {number} updated
 * @property {number} unchanged
 * @property {number} rejected
 * @property {number} deleted
 * @property {number} reviews
 * @property {number} libraryEntries
 * @property {number} problemCount
 * @property {boolean} detailsHidden
 */

export const JOB_SUMMARY = `id status dryRun fileName startedAt user { displayName } undoes { id }
  created updated unchanged rejected deleted reviews libraryEntries`;

const POLL_MS = 400;
const JOB = `query ($id: ID!) { importJob(id: $id) { ${JOB_SUMMARY} progress format error personalExport problemCount
  columns { header field sample } ignoredColumns detailsHidden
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
  return String((await upload(`/api/imports?${query}`, file, onProgress, signal)).id);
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

/** @type {(job: Job) => [name: string, figure: number][]} */
export function figures({ undoes, created, updated, unchanged, rejected, deleted, reviews, libraryEntries }) {
  return Object.entries({
    ...(undoes ? { Removed: deleted, "Put back": updated } : { New: created, Updated: updated }),
    Unchanged: unchanged,
    ...(!undoes && { Rejected: rejected }),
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

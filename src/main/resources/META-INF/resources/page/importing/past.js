// @ts-check
// The list of jobs, and one job with its progress, its report and its undo.
import { html } from "lit-html";
import { graphql, mutate } from "../api.js";
import { stateful } from "../dom.js";
import { actionButton, buttons } from "../parts/forms.js";
import { desk, notFound } from "../parts/notices.js";
import { paging } from "../parts/paging.js";
import { table } from "../parts/table.js";
import { go, show } from "../router.js";
import { plain } from "../wording.js";
import { label, moment } from "../words.js";
import { changeReport } from "./changes.js";
import { fetchJob, figures, followJob, progressBar, tally } from "./jobs.js";
import { problemReport } from "./problems.js";

/** @typedef {import("./jobs.js").Job} Job */

const JOBS = `query Jobs($limit: Int, $offset: Int) { importJobs(dryRun: false, limit: $limit, offset: $offset) { ...JobSummary } }`;
const UNDO = `mutation UndoJob($id: ID!, $dryRun: Boolean) {
  result: undoImport(id: $id, dryRun: $dryRun) { ... on ImportJob { id } ... on UserError { message } } }`;

/** @type {import("../router.js").View} */
export async function importsView({ query }) {
  const page = paging(query, 50);
  const importJobs = (await graphql(JOBS, page.variables)).importJobs ?? [];
  const rows = page
    .shown(importJobs)

    .map((job) => [
      html`<a href="/imports/${job.id}">${nameOf(job)}</a>`,
      [moment(job.startedAt), job.user?.displayName].filter(Boolean).join(" · "),
      [job.undoneBy && html`<strong>Undone</strong> · `, job.status === "DONE" ? outcome(job) : label(job.status)],
    ]);
  return desk(
    "Past imports",
    html`<p>Open an import or a bulk edit to see its changes and problems, or to undo it.</p>`,
    rows.length
      ? table("Imports", ["File", "Started", "Outcome"], rows)
      : html`<p class="quiet">There are no imports here.</p>`,
    page.links(importJobs),
  );
}

/** @type {import("../router.js").View} */
export async function importJobView({ id, signal }) {
  const job = await fetchJob(id);
  if (!job) return notFound("import");
  const byline = [job.fileName, moment(job.startedAt), job.user?.displayName].filter(Boolean).join(" · ");
  return desk(
    titleOf(job),
    html`<p class="quiet">${byline}</p>`,
    job.undoneBy && html`<p class="panel">This has been <a href="/imports/${job.undoneBy.id}">undone</a>.</p>`,
    job.dryRun && html`<p>This is a trial, which changes nothing.</p>`,
    ...(job.status === "RUNNING" ? running(job, signal) : await ended(job)),
  );
}

/** @param {Api.JobSummaryFragment} job */
function nameOf({ kind, undoes, fileName }) {
  if (undoes) return `Undo of ${fileName ?? (undoes.kind === "BULK_EDIT" ? "a bulk edit" : "a file without a name")}`;
  return fileName ?? (kind === "BULK_EDIT" ? "A bulk edit" : "A file without a name");
}

/** @type {(job: {kind: Api.JobKind}) => string} */
function nounOf({ kind }) {
  return { IMPORT: "import", UNDO: "undo", BULK_EDIT: "bulk edit" }[kind];
}

/** @param {Api.JobSummaryFragment} job */
function outcome(job) {
  const counted = figures(job).filter(([, figure]) => figure > 0);
  return counted.map(([name, figure]) => `${figure.toLocaleString("en")} ${name.toLowerCase()}`).join(", ");
}

/** @param {Job} job */
function titleOf(job) {
  const { kind, undoes, dryRun, status } = job;
  if (status === "RUNNING") return { IMPORT: "Importing", UNDO: "Undoing", BULK_EDIT: "Changing books" }[kind];
  if (undoes && dryRun && status === "DONE") return "What an undo would do";
  return `The ${nounOf(job)} ${status === "DONE" ? "is done" : "failed"}`;
}

/** @type {(job: Job, signal: AbortSignal) => unknown[]} */
function running(job, signal) {
  /** @type {(share: number) => void} */
  let onProgress = () => {};
  // Drawing the view again shows the report, or else why the job could not be followed.
  const showEnd = () => {
    if (!signal.aborted) show({ focus: !document.activeElement?.closest("#search") });
  };
  followJob(job.id, (share) => onProgress(share), signal).then(showEnd, showEnd);
  const bar = stateful({ share: job.progress }, (state, redraw) => {
    onProgress = (share) => {
      state.share = share;
      redraw();
    };
    return progressBar("Rows done", state.share);
  });
  return [bar, html`<p class="quiet">It goes on if you leave this page.</p>`];
}

/** @param {Job} job */
async function ended(job) {
  const unused = job.ignoredColumns.join(", ");
  /** @type {(id: string, dryRun: boolean) => () => Promise<void>} */
  const undo = (id, dryRun) => async () => go(`/imports/${(await mutate(UNDO, { id, dryRun })).id}`);
  return [
    job.error && html`<p class="error">${plain(job.error)}</p>`,
    tally(job),
    unused && html`<p class="quiet">Columns not used: ${unused}</p>`,
    buttons(
      job.libraryEntries > 0 && !job.detailsHidden && html`<a href="/library">See my library</a>`,
      html`<a href="/">See the books</a>`,
      job.kind === "IMPORT" && job.copies > 0 && !job.dryRun && html`<a href="/labels">Print labels</a>`,
      html`<a href="/import">Import another file</a>`,
      // An undo is always tried first.
      !job.dryRun &&
        !job.undoes &&
        actionButton(job.undoneBy ? "Undo what is left…" : `Undo this ${nounOf(job)}…`, undo(job.id, true)),
      job.dryRun && job.undoes && actionButton(`Undo the ${nounOf(job.undoes)}`, undo(job.undoes.id, false)),
    ),
    !(job.error && !job.problemCount) && (await problemReport(job, 50)),
    await changeReport(job),
  ];
}

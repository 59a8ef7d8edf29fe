// @ts-check
// Latency on one connection with the small and the large catalogue. Requests go to the two in turn,
// so that both suffer the same noise.
import { launchColophonOn, logIn, percentile } from "../colophon.js";
import { booksWith, countBooks, sampleBooks } from "../data/sample.js";
import { send } from "../load/client.js";
import { growthCases } from "../load/growth-cases.js";
import { mixed, operationsFor, SAMPLE_SIZE } from "../load/workloads.js";
import { saturate } from "../load/wrk.js";
import { sum } from "../processes.js";
import { progress } from "../report/format.js";
import { growthReport } from "../report/growth.js";

/**
 * @typedef {import("../load/growth-cases.js").Case} Case
 * @typedef {{ p50Ms: number, p90Ms: number, items: number }} Latency
 * @typedef {Omit<Case, "operations"> & { small: Latency, large: Latency, ratio: number, requests: number, errors: number }} Comparison
 */

const SHARED_BOOKS = 240;
/** The driver prepares a statement at its fifth use, and PostgreSQL settles on a plan five uses later. */
const UNTIMED = 12;
const LEAST_TIMED = 9;

/** @type {(data: any) => number} */
function itemsIn(data) {
  const [field] = Object.values(data ?? {});
  return (field?.edges ?? field?.nodes ?? field?.books ?? field)?.length ?? 1;
}

/** @type {(answers: Awaited<ReturnType<typeof send>>[]) => Latency} */
function latencyOf(answers) {
  const times = answers.map(({ ms }) => ms);
  return {
    p50Ms: percentile(times, 0.5),
    p90Ms: percentile(times, 0.9),
    items: sum(answers.map(({ data }) => itemsIn(data))) / answers.length,
  };
}

/** @type {(servers: { url: string, token: string }[], pair: Case[], budgetMs: number) => Promise<Comparison>} */
async function compare(servers, pair, budgetMs) {
  const count = Math.min(...pair.map(({ operations }) => operations.length));
  const untimed = Math.min(UNTIMED, Math.floor(count / 2));
  /** @type {Awaited<ReturnType<typeof send>>[][]} */
  const answers = [[], []];
  const deadline = performance.now() + budgetMs;
  for (let index = 0; index < count && (index < untimed + LEAST_TIMED || performance.now() < deadline); index++) {
    for (const size of index % 2 ? [0, 1] : [1, 0])
      answers[size].push(await send(servers[size].url, pair[size].operations[index], servers[size].token));
  }
  const failures = answers.flat().flatMap(({ failure }) => failure ?? []);
  if (failures.length) progress(`${pair[0].name}: ${failures[0]}`);
  const [small, large] = answers.map((all) => latencyOf(all.slice(untimed)));
  progress(`${pair[0].name}: ${small.p50Ms.toFixed(2)} → ${large.p50Ms.toFixed(2)} ms`);
  const { operations: _, ...labels } = pair[0];
  return {
    ...labels,
    small,
    large,
    ratio: large.p50Ms / small.p50Ms,
    requests: answers[0].length - untimed,
    errors: failures.length,
  };
}

/** @type {(setup: import("../main.js").Setup) => Promise<import("../main.js").Outcome>} */
export async function measureGrowth({ options, command, catalogues }) {
  const databases = [await catalogues.get("small"), await catalogues.get("large")];
  const reads = options.workloads.filter((name) => name !== "addBook");
  if (!reads.length) throw new Error("growth measures reads, and --workloads names none.");
  const isbns = (await sampleBooks(databases[0], SHARED_BOOKS)).map(({ isbn }) => isbn);
  const servers = [];
  /** @type {Case[][]} */
  const cases = [];
  const comparisons = [];
  let warmUpErrors = 0;
  try {
    for (const database of databases) {
      progress("Starting and warming up a server");
      const server = await launchColophonOn(command, database);
      servers.push(server);
      const operations = await operationsFor(reads, await sampleBooks(database, SAMPLE_SIZE), server);
      const own = await growthCases(server.url, operations, await booksWith(database, isbns));
      cases.push(own);
      // Few connections leave the compiler a core. No workload runs the code of browse, so it gets its own turn.
      const load = { seconds: Math.ceil(options.warmUp / 4), connections: 2 };
      const browsing = own
        .filter(({ name }) => name.startsWith("browse"))
        .map(({ name, operations }) => [name, operations]);
      for (const mix of load.seconds ? [mixed(operations), mixed(Object.fromEntries(browsing))] : [])
        if (mix.length) warmUpErrors += (await saturate(server.url, mix, load)).errors;
    }
    progress(`Timing ${cases[0].length} cases`);
    const sessions = await Promise.all(servers.map(async ({ url }) => ({ url, token: await logIn(url) })));
    for (const [index, small] of cases[0].entries())
      comparisons.push(await compare(sessions, [small, cases[1][index]], options.seconds * 200));
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
  const sizes = await Promise.all(databases.map(countBooks));
  const errors = warmUpErrors + sum(comparisons.map((comparison) => comparison.errors));
  return { figures: { sizes, errors, comparisons }, markdown: growthReport(comparisons, sizes, errors), errors };
}

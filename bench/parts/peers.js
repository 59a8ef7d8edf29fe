// @ts-check
// Each workload on each server, on one database.
import { dropPendingEvents, trackAdditions } from "../data/additions.js";
import { postmasterOf } from "../data/postgres.js";
import { countBooks, sampleBooks } from "../data/sample.js";
import { mixed, operationsFor, SAMPLE_SIZE } from "../load/workloads.js";
import { startColophons, startPeers } from "../peers/servers.js";
import { sum } from "../processes.js";
import { chart } from "../report/chart.js";
import { progress } from "../report/format.js";
import { peersReport, summarise } from "../report/peers.js";
import { answersOf, requireAgreement } from "./agreement.js";
import { inTurn, measure, rotated, warmUp } from "./turns.js";

/**
 * @typedef {import("../peers/servers.js").Contender} Contender
 * @typedef {Contender & { operations: Record<string, import("../load/workloads.js").Operation[]> }} Entrant
 */

/** @type {(servers: Contender[], workloads: string[], access: { database: string, token: string }) => Promise<Entrant[]>} */
async function prepare(servers, workloads, access) {
  const books = await sampleBooks(access.database, SAMPLE_SIZE);
  const entrants = [];
  for (const server of servers)
    entrants.push({ ...server, operations: await inTurn(server, () => operationsFor(workloads, books, server)) });
  for (const workload of workloads) {
    const answers = new Map();
    for (const server of entrants) {
      answers.set(server.name, await inTurn(server, () => answersOf(server.url, server.operations[workload], access)));
    }
    requireAgreement(workload, answers);
  }
  return entrants;
}

/** @type {(setup: import("../main.js").Setup) => Promise<import("../main.js").Outcome>} */
export async function measurePeers(setup) {
  const { workloads, seconds, rounds, connections } = setup.options;
  const database = await setup.catalogues.writable("bench_peers");
  const [books, postmaster, removeAdditions] = [
    await countBooks(database),
    await postmasterOf(database),
    await trackAdditions(database),
  ];
  progress("Starting the servers");
  const { servers, token } = await startColophons(setup, database, false);
  servers.push(...(await startPeers(setup.options.servers, database)));
  /** @type {import("./turns.js").Measurement[]} */
  const measurements = [];
  let warmUpErrors = 0;
  try {
    progress("Comparing their answers");
    const entrants = await prepare(servers, workloads, { database, token });
    for (const server of entrants) warmUpErrors += await warmUp(server, mixed(server.operations), setup.options, token);
    // addBook is the last workload, so all the reads see the catalogue as it was loaded.
    await removeAdditions();
    for (const workload of workloads) {
      for (let round = 0; round < rounds; round++) {
        for (const server of rotated(entrants, round)) {
          if (workload === "addBook") await dropPendingEvents(database);
          const load = { seconds, connections, token, start: round * 3331 };
          const figures = await inTurn(server, () => measure(server, server.operations[workload], postmaster, load));
          measurements.push({ workload, server: server.name, isPeer: server.isPeer, round, ...figures });
          progress(`${workload}, ${server.name}: ${figures.perSecond.toFixed(0)} requests/s, ${figures.errors} errors`);
        }
      }
    }
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
    await removeAdditions();
  }
  const starts = servers.map(({ name, startMs, startMb }) => ({ name, startMs, startMb }));
  const summary = summarise(measurements);
  return {
    figures: { books, starts, warmUpErrors, summary, measurements },
    markdown: peersReport(summary, starts, books, warmUpErrors, setup.options),
    chart: chart(summary, books),
    errors: warmUpErrors + sum(measurements.map(({ errors }) => errors)),
  };
}

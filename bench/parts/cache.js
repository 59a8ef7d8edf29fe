// @ts-check
// What the response cache gains when every request hits, on a shop's day, and what it costs when none does.
import { postmasterOf } from "../data/postgres.js";
import { sampleBooks } from "../data/sample.js";
import { SERIAL } from "../load/client.js";
import { trade, visits } from "../load/shop-day.js";
import { mixed, operationsFor } from "../load/workloads.js";
import { saturate } from "../load/wrk.js";
import { startColophons, startPeers } from "../peers/servers.js";
import { sum } from "../processes.js";
import { cacheReport } from "../report/cache.js";
import { progress } from "../report/format.js";
import { summarise } from "../report/peers.js";
import { inTurn, measure, rotated, warmUp } from "./turns.js";

/**
 * @typedef {import("./peers.js").Entrant} Entrant
 * @typedef {import("../load/workloads.js").Operation} Operation
 * @typedef {import("./turns.js").Measurement & { writes?: number, stale?: number, hitShare?: number }} Measurement
 */

/** The requests of one workload that are repeated. Their responses fit into the cache. */
const REPEATED = 500;
/** Two edits, and so two flushes of the cache. */
const DAY_SECONDS = 20;
const DAY_ROUNDS = 3;

/** @type {(operation: Operation) => Operation} A variable that the query does not declare makes the request unique. */
const neverRepeated = ({ query, variables }) => ({ query, variables: { ...variables, serial: SERIAL } });

/** @type {(server: Entrant) => Promise<number[]>} Colophon's hits and misses so far. */
async function lookupsOf(server) {
  const metrics = server.isPeer ? "" : await (await fetch(`${server.url}/q/metrics`)).text();
  return ["hit", "miss"].map((result) =>
    Number(metrics.match(`response_cache_requests_total\\{result="${result}"\\} (\\S+)`)?.[1]),
  );
}

/** @type {(setup: import("../main.js").Setup) => Promise<import("../main.js").Outcome>} */
export async function measureCache(setup) {
  const { options } = setup;
  const { seconds, connections } = options;
  const workloads = options.workloads.filter((name) => name !== "addBook");
  const database = await setup.catalogues.writable("bench_cache");
  const [books, postmaster] = [await sampleBooks(database, options.small), await postmasterOf(database)];
  const day = visits(books);
  progress("Starting the servers");
  const peers = options.servers.includes("mercurius") ? [...options.servers, "mercurius-cache"] : options.servers;
  const servers = [
    ...(await startColophons(setup, database, false)).servers,
    ...(await startColophons(setup, database, true)).servers,
    ...(await startPeers(peers, database)),
  ];
  /** @type {Measurement[]} */
  const measurements = [];
  let errors = 0;

  /** @type {(workload: string, entrants: Entrant[], rounds: number, run: (server: Entrant) => Promise<import("./turns.js").Figures>) => Promise<void>} */
  async function compare(workload, entrants, rounds, run) {
    for (let round = 0; round < rounds; round++) {
      for (const server of rotated(entrants, round)) {
        const figures = await inTurn(server, () => run(server));
        measurements.push({ workload, server: server.name, isPeer: server.isPeer, round, ...figures });
        progress(`${workload}, ${server.name}: ${figures.perSecond.toFixed(0)} requests/s, ${figures.errors} errors`);
      }
    }
  }

  try {
    /** @type {Entrant[]} */
    const entrants = [];
    for (const server of servers) {
      const operations = await inTurn(server, () => operationsFor(workloads, books.slice(0, 10_000), server));
      entrants.push({ ...server, operations });
      const reads = mixed(operations).map(neverRepeated);
      const both = reads.flatMap((read, index) => [read, day[index], day[index % REPEATED]]);
      errors += await warmUp(server, server.name === "postgraphile" ? reads : both, options);
    }
    const cachedColophonsAndPlainPeers = entrants.filter(({ isPeer, caches }) => isPeer !== caches);
    for (const workload of workloads) {
      await compare(workload, cachedColophonsAndPlainPeers, options.rounds, async (server) => {
        const repeated = server.operations[workload].slice(0, REPEATED);
        if (server.caches) await saturate(server.url, repeated, { seconds: 1, connections });
        return measure(server, repeated, postmaster, { seconds, connections });
      });
    }
    const colophons = entrants.filter(({ isPeer }) => !isPeer);
    await compare("misses", colophons, options.rounds, (server) =>
      measure(server, mixed(server.operations).map(neverRepeated), postmaster, { seconds, connections }),
    );
    const shops = entrants.filter(({ name }) => name !== "postgraphile");
    await compare("day", shops, DAY_ROUNDS, async (server) => {
      const before = await lookupsOf(server);
      const visited = measure(server, day, postmaster, { seconds: DAY_SECONDS, connections });
      const counts = await trade(database, server.url, books, visited);
      const [hits, misses] = (await lookupsOf(server)).map((count, index) => count - before[index]);
      return { ...(await visited), ...counts, hitShare: hits / (hits + misses) };
    });
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
  const summary = summarise(measurements);
  const staleOfColophon = sum(measurements.map(({ isPeer, stale = 0 }) => (isPeer ? 0 : stale)));
  return {
    figures: { summary, measurements },
    markdown: cacheReport(summary, measurements),
    errors: errors + staleOfColophon + sum(measurements.map((measurement) => measurement.errors)),
  };
}

// @ts-check
// The tables of the response cache.
import { titleOf } from "../load/workloads.js";
import { sum } from "../processes.js";
import { judged, labelOf, number, table } from "./format.js";
import { details } from "./peers.js";

/** @typedef {import("./peers.js").Summary} Summary */

const TARGETS = { hits: 10, day: 3, misses: 0.95 };

/** @type {(summary: Summary) => string} */
function hits(summary) {
  const byWorkload = Map.groupBy(summary, ({ workload }) => workload);
  const rows = [...byWorkload].flatMap(([workload, entries]) => {
    const bestPeer = Math.max(0, ...entries.filter(({ isPeer }) => isPeer).map(({ perSecond }) => perSecond));
    return entries
      .filter(({ isPeer }) => !isPeer)
      .map(({ server, perSecond }) => {
        const ratio = perSecond / bestPeer;
        const met = workload === "book" || ratio >= TARGETS.hits;
        return [titleOf(workload), labelOf(server), number(perSecond), number(bestPeer), judged(ratio, met)];
      });
  });
  return table(["every request hits", "server", "requests/s", "fastest peer", "ratio"], rows);
}

/** @type {(summary: Summary, workload: "day" | "misses", more: (server: string) => string[]) => string[][]} */
function withAndWithout(summary, workload, more) {
  const rates = new Map(
    summary.filter((entry) => entry.workload === workload).map(({ server, perSecond }) => [server, perSecond]),
  );
  return [...rates]
    .filter(([server]) => rates.has(`${server}-cache`))
    .map(([server, without]) => {
      const cached = rates.get(`${server}-cache`) ?? NaN;
      const met = server === "mercurius" || cached / without >= TARGETS[workload];
      return [labelOf(server), number(without), number(cached), judged(cached / without, met), ...more(server)];
    });
}

/** @type {(summary: Summary, measurements: import("../parts/cache.js").Measurement[]) => string} */
export function cacheReport(summary, measurements) {
  /** @type {(server: string) => string} */
  function staleOf(server) {
    const own = measurements.filter((measurement) => measurement.server === server);
    return `${sum(own.map(({ stale = 0 }) => stale))} of ${sum(own.map(({ writes = 0 }) => writes))}`;
  }
  /** @type {(server: string) => string} */
  function hitShareOf(server) {
    const shares = measurements.flatMap((measured) => (measured.server === server && measured.hitShare) || []);
    return shares.length ? `${number((100 * sum(shares)) / shares.length)}%` : "";
  }
  const columns = ["requests/s without a cache", "with it", "ratio"];
  return [
    "## The response cache",
    hits(summary.filter(({ workload }) => !(workload in TARGETS))),
    table(
      ["a shop's day", ...columns, "hits", "stale answers without", "with it"],
      withAndWithout(summary, "day", (server) => [
        hitShareOf(`${server}-cache`),
        staleOf(server),
        staleOf(`${server}-cache`),
      ]),
    ),
    table(
      ["every request misses", ...columns],
      withAndWithout(summary, "misses", () => []),
    ),
    details(summary),
  ].join("\n\n");
}

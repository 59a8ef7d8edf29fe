// @ts-check
// The tables of the comparison.
import { percentile } from "../colophon.js";
import { titleOf } from "../load/workloads.js";
import { sum } from "../processes.js";
import { judged, labelOf, number, table } from "./format.js";

/** @typedef {ReturnType<typeof summarise>} Summary */

/**
 * The medians of the rounds, for each workload and server.
 * @param {import("../parts/turns.js").Measurement[]} measurements
 */
export function summarise(measurements) {
  return [...Map.groupBy(measurements, ({ workload, server }) => `${workload} ${server}`).values()].map((rounds) => {
    /** @type {(figure: keyof import("../parts/turns.js").Figures) => number[]} */
    const all = (figure) => rounds.map((round) => round[figure]);
    const { workload, server, isPeer } = rounds[0];
    return {
      workload,
      server,
      isPeer,
      perSecond: percentile(all("perSecond"), 0.5),
      slowest: Math.min(...all("perSecond")),
      fastest: Math.max(...all("perSecond")),
      p50Ms: percentile(all("p50Ms"), 0.5),
      p99Ms: percentile(all("p99Ms"), 0.5),
      serverCpuMs: percentile(all("serverCpuMs"), 0.5),
      databaseCpuMs: percentile(all("databaseCpuMs"), 0.5),
      residentMb: percentile(all("residentMb"), 0.5),
      errors: sum(all("errors")),
    };
  });
}

/** @type {(summary: Summary, servers: string[]) => string} */
function overview(summary, servers) {
  const rows = [...Map.groupBy(summary, ({ workload }) => workload)].map(([workload, entries]) => {
    const rates = new Map(entries.map(({ server, perSecond }) => [server, perSecond]));
    const bestPeer = Math.max(0, ...entries.filter(({ isPeer }) => isPeer).map(({ perSecond }) => perSecond));
    const ratio = (rates.get("colophon") ?? NaN) / bestPeer;
    const cells = servers.map((server) => rates.get(server)).map((rate) => (rate === undefined ? "" : number(rate)));
    return [titleOf(workload), ...cells, Number.isFinite(ratio) ? judged(ratio, ratio >= 1) : ""];
  });
  return table(["requests/s", ...servers.map(labelOf), "Colophon ÷ fastest peer"], rows);
}

/** @type {(summary: Summary) => string} */
export const details = (summary) =>
  table(
    [
      "workload",
      "server",
      "requests/s",
      "spread",
      "p50 ms",
      "p99 ms",
      "server CPU ms",
      "database CPU ms",
      "resident MB",
      "errors",
    ],
    summary.map((entry) => [
      titleOf(entry.workload),
      labelOf(entry.server),
      number(entry.perSecond),
      `${number(entry.slowest)}–${number(entry.fastest)}`,
      ...[entry.p50Ms, entry.p99Ms].map((ms) => number(ms, 1)),
      ...[entry.serverCpuMs, entry.databaseCpuMs].map((ms) => number(ms, 3)),
      ...[entry.residentMb, entry.errors].map((count) => number(count)),
    ]),
  );

/**
 * @param {Summary} summary
 * @param {{ name: string, startMs: number, startMb: number }[]} starts
 * @param {number} books
 * @param {number} warmUpErrors
 * @param {import("../options.js").Options} options
 */
export const peersReport = (summary, starts, books, warmUpErrors, { connections, rounds, seconds, warmUp }) =>
  [
    "## Beside the peers",
    `${number(books)} books, ${connections} connections. Medians of ${rounds} × ${seconds} s, after ${warmUp} s of mixed load (a quarter for peers) ` +
      `with ${warmUpErrors} errors. CPU time is for one request.`,
    overview(
      summary,
      starts.map(({ name }) => name),
    ),
    details(summary),
    table(
      ["server", "first answer after, s", "resident MB then"],
      starts.map(({ name, startMs, startMb }) => [labelOf(name), number(startMs / 1000, 2), number(startMb)]),
    ),
  ].join("\n\n");

// @ts-check
// Measures one server while the others are paused.
import { setTimeout as sleep } from "node:timers/promises";
import { saturate } from "../load/wrk.js";
import { cpuMs, residentMb } from "../processes.js";
import { progress } from "../report/format.js";

/**
 * @typedef {import("../peers/servers.js").Contender} Contender
 * @typedef {import("../load/workloads.js").Operation} Operation
 * @typedef {{ perSecond: number, p50Ms: number, p99Ms: number, serverCpuMs: number, databaseCpuMs: number,
 *   residentMb: number, errors: number }} Figures
 * @typedef {Figures & { workload: string, server: string, isPeer: boolean, round: number }} Measurement
 */

/** Lets the requests that the load generator abandoned finish, so that no server is paused inside a transaction. */
const DRAIN_MS = 200;
/** Node and a native executable are at their steady rate long before the JVM. */
const SHORT_WARM_UP = 0.25;

/**
 * @template T
 * @param {Contender} server
 * @param {() => Promise<T>} work
 */
export async function inTurn(server, work) {
  server.resume();
  const result = await work();
  await sleep(DRAIN_MS);
  server.pause();
  return result;
}

/** @type {<T>(servers: T[], round: number) => T[]} Each round starts with another server. */
export const rotated = (servers, round) => servers.map((_, turn) => servers[(turn + round) % servers.length]);

/** @type {(server: Contender, operations: Operation[], postmaster: number, load: Parameters<typeof saturate>[2]) => Promise<Figures>} */
export async function measure(server, operations, postmaster, load) {
  // Timers that fell due during the pause fire first.
  await sleep(DRAIN_MS);
  const before = [cpuMs(server.pid), cpuMs(postmaster)];
  const { requests, seconds, ...figures } = await saturate(server.url, operations, load);
  return {
    perSecond: requests / seconds,
    serverCpuMs: (cpuMs(server.pid) - before[0]) / requests,
    databaseCpuMs: (cpuMs(postmaster) - before[1]) / requests,
    residentMb: residentMb(server.pid),
    ...figures,
  };
}

/**
 * Mostly a light load: under the full one, a JIT compiler gets hardly any of two cores.
 * @param {Contender} server
 * @param {Operation[]} operations
 * @param {import("../options.js").Options} options
 * @param {string} [token]
 * @returns {Promise<number>} the number of errors
 */
export async function warmUp(server, operations, options, token) {
  if (!options.warmUp) return 0;
  progress(`Warming up ${server.name}`);
  let errors = 0;
  for (const [share, connections] of [
    [0.8, 2],
    [0.2, options.connections],
  ]) {
    const seconds = Math.ceil(options.warmUp * share * (server.isJvm ? 1 : SHORT_WARM_UP));
    errors += (await inTurn(server, () => saturate(server.url, operations, { seconds, connections, token }))).errors;
  }
  return errors;
}

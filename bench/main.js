// @ts-check
// Runs the chosen parts, and writes each one's results as soon as it has them.
import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { stopAll } from "./colophon.js";
import { Catalogues } from "./data/catalogues.js";
import { readOptions } from "./options.js";
import { packagedCommand } from "./packaging.js";
import { measureCache } from "./parts/cache.js";
import { measureGrowth } from "./parts/growth.js";
import { measureImport } from "./parts/import.js";
import { measurePeers } from "./parts/peers.js";
import { measureReplicas } from "./parts/replicas.js";
import { measureSoak } from "./parts/soak.js";
import { measureStart } from "./parts/start.js";
import { progress } from "./report/format.js";

/**
 * @typedef {{ options: import("./options.js").Options, command: string[], catalogues: Catalogues }} Setup
 * @typedef {{ figures: object, markdown: string, chart?: string, errors: number }} Outcome
 * @type {Record<string, (setup: Setup) => Promise<Outcome>>}
 */
const PARTS = {
  import: measureImport,
  peers: measurePeers,
  growth: measureGrowth,
  cache: measureCache,
  start: measureStart,
  replicas: measureReplicas,
  soak: measureSoak,
};

let interrupted = false;
// A paused server would outlive a plain death by signal.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, async () => {
    interrupted = true;
    await stopAll();
    process.exit(130);
  });
}

const options = readOptions();
const command = packagedCommand(options);
const machine = { cores: availableParallelism(), cpu: cpus()[0].model, node: process.version };
const catalogues = new Catalogues(options, command);
mkdirSync(options.out, { recursive: true });
try {
  for (const part of options.parts) {
    const { figures, markdown, chart, errors } = await PARTS[part]({ options, command, catalogues });
    if (interrupted) break;
    // The URLs hold passwords.
    const settings = { ...options, postgres: undefined, databases: undefined };
    const path = join(options.out, part);
    writeFileSync(`${path}.json`, JSON.stringify({ at: new Date(), machine, settings, ...figures }, null, 1));
    writeFileSync(`${path}.md`, `${markdown}\n`);
    if (chart) writeFileSync(`${path}.svg`, chart);
    console.log(`\n${markdown}\n`);
    progress(`Wrote ${path}.*`);
    if (errors) process.exitCode = 1;
  }
} finally {
  await stopAll();
}

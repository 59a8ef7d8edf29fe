// @ts-check
// Times a start on an existing data folder, from the launch to the first response.
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchColophon, percentile } from "../colophon.js";
import { labelOf, number, progress, table } from "../report/format.js";
import { rotated } from "./turns.js";

/** The first start creates the database, and the launcher may prepare the later ones. */
const UNTIMED_STARTS = 2;

/** @type {(setup: import("../main.js").Setup) => Promise<import("../main.js").Outcome>} */
export async function measureStart({ options, command }) {
  const folder = mkdtempSync(join(tmpdir(), "colophon-bench-"));
  // PostgreSQL may run as another user.
  chmodSync(folder, 0o711);
  const servers = [{ name: "colophon", command }, ...options.also].map((server) => ({
    ...server,
    times: /** @type {number[]} */ ([]),
  }));
  try {
    for (let round = 0; round < UNTIMED_STARTS + options.rounds; round++) {
      for (const { name, command, times } of rotated(servers, round)) {
        const settings = { COLOPHON_DATA_DIR: join(folder, name), COLOPHON_ADMIN_RESET: "false" };
        const { startMs, stop } = await launchColophon(command, settings);
        await stop();
        progress(`${name}: ${number(startMs)} ms`);
        if (round >= UNTIMED_STARTS) times.push(startMs / 1000);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const rows = servers.map(({ name, times }) => [
    labelOf(name),
    number(percentile(times, 0.5), 2),
    `${number(Math.min(...times), 2)}–${number(Math.max(...times), 2)}`,
  ]);
  const markdown = `## Start\n\n${table(["server", "first response after, s", "spread"], rows)}`;
  return { figures: { servers }, markdown, errors: 0 };
}

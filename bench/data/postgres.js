// @ts-check
// Talks to PostgreSQL, and runs the embedded one.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { launchColophon } from "../colophon.js";
import { isPostgres, parentOf } from "../processes.js";

/**
 * @template T
 * @param {string} url
 * @param {(client: pg.Client) => Promise<T>} work
 */
export async function connected(url, work) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** @type {(url: string, text: string, values?: unknown[]) => Promise<any[]>} */
export const sql = (url, text, values) => connected(url, async (client) => (await client.query(text, values)).rows);

/** @type {(url: string, name: string) => string} The URL of another database on the same server. */
export const sibling = (url, name) => new URL(`/${name}`, url).href;

/** @type {(url: string) => Promise<number>} */
export const postmasterOf = (url) =>
  connected(url, async (client) => {
    const [{ pid }] = (await client.query("select pg_backend_pid() as pid")).rows;
    if (!isPostgres(pid)) throw new Error("PostgreSQL must run on this machine, for its CPU time to be read.");
    return parentOf(pid);
  });

/**
 * Has a Colophon start its embedded PostgreSQL, so that binaries and settings are the shipped ones.
 * That server is paused from then on, and takes no CPU time.
 * @param {string[]} command
 * @param {string} folder
 * @param {string} fingerprint a folder that was made with another one is emptied
 * @returns {Promise<string>} its URL
 */
export async function startEmbedded(command, folder, fingerprint) {
  const stamp = join(folder, "fingerprint");
  const pidFile = join(folder, "postgres/cluster/postmaster.pid");
  const pidLines = () => readFileSync(pidFile, "utf8").split("\n");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== fingerprint) {
    if (existsSync(pidFile) && isPostgres(Number(pidLines()[0]))) throw new Error(`Another run is using ${folder}.`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(stamp, fingerprint);
    await (await launchColophon(command, { COLOPHON_DATA_DIR: folder })).stop();
  }
  // Every server keeps its pool while it is paused, and the part "cache" runs seven or more.
  writeFileSync(join(folder, "postgres/cluster/postgresql.auto.conf"), "max_connections = 300\n");
  const keeper = await launchColophon(command, { COLOPHON_DATA_DIR: folder });
  keeper.pause();
  const password = readFileSync(join(folder, "postgres/password"), "utf8").trim();
  return `postgres://colophon:${password}@127.0.0.1:${pidLines()[3]}/postgres`;
}

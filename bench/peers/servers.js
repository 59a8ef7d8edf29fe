// @ts-check
// Starts the servers that are compared.
import { launch, launchColophonOn, logIn } from "../colophon.js";
import { residentMb } from "../processes.js";

/**
 * @typedef {import("../colophon.js").Server & { name: string, isPeer: boolean, isJvm: boolean, caches: boolean,
 *   startMb: number, dialect?: (query: string) => string }} Contender
 */

/** @type {Record<string, (query: string) => string>} */
const DIALECTS = {
  mercurius: (query) => query,
  "mercurius-cache": (query) => query,
  postgraphile: (query) =>
    query
      .replace("BookFilter", "BookCondition")
      .replace("(filter:", "(condition:")
      .replace("$after: String", "$after: Cursor"),
};

/** @type {(name: string, database: string) => Promise<import("../colophon.js").Server>} */
const launchPeer = (name, database) =>
  launch([process.execPath, `${import.meta.dirname}/cluster.js`, name], (port) => ({
    NODE_ENV: "production",
    GRAPHILE_ENV: "production",
    DATABASE_URL: database,
    PORT: `${port}`,
  }));

/**
 * Starts this checkout's server and those of --also. Like the peers, they are left paused: a server that waits for
 * its turn must not compile, collect garbage or poll in that of another.
 * @param {import("../main.js").Setup} setup
 * @param {string} database
 * @param {boolean} caches whether they keep their response cache, and get "-cache" added to their names
 * @returns {Promise<{ servers: Contender[], token: string }>} the peers accept the token too
 */
export async function startColophons({ options, command }, database, caches) {
  /** @type {Contender[]} */
  const servers = [];
  let token = "";
  // Only Colophon can issue the token, so it starts even if it is not measured.
  for (const colophon of [{ name: "colophon", command }, ...options.also]) {
    const server = await launchColophonOn(colophon.command, database, caches ? { COLOPHON_CACHE_SIZE: undefined } : {});
    const name = caches ? `${colophon.name}-cache` : colophon.name;
    const isJvm = colophon.command.includes("-jar");
    const startMb = residentMb(server.pid);
    token = await logIn(server.url);
    if (colophon.name === "colophon" && !options.servers.includes("colophon")) await server.stop();
    else servers.push({ ...server, name, isPeer: false, isJvm, caches, startMb });
    server.pause();
  }
  return { servers, token };
}

/** @type {(names: string[], database: string) => Promise<Contender[]>} */
export async function startPeers(names, database) {
  const servers = [];
  for (const name of names.filter((name) => name in DIALECTS)) {
    const server = await launchPeer(name, database);
    const kind = { isPeer: true, isJvm: false, caches: name.endsWith("-cache") };
    servers.push({ ...server, ...kind, name, startMb: residentMb(server.pid), dialect: DIALECTS[name] });
    server.pause();
  }
  return servers;
}

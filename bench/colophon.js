// @ts-check
// Starts the packaged server on loopback, as shipped but for the rate limit and the response cache.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { signalFamily } from "./processes.js";

/** @typedef {Record<string, string | undefined>} Settings Environment variables. An undefined one is left out. */

const ADMIN = { email: "bench@example.org", password: randomUUID() };
const PATIENCE_MS = 120_000;
export const JAR = fileURLToPath(new URL("../target/quarkus-app/quarkus-run.jar", import.meta.url));

/** @type {Set<() => Promise<void>>} */
const stoppers = new Set();
process.on("exit", () => {
  for (const stop of stoppers) stop();
});

/** The last one first, since the first may hold the database. */
export async function stopAll() {
  for (const stop of [...stoppers].reverse()) await stop();
}

/** @returns {Promise<number>} */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/**
 * The data of an answer that must have no errors.
 * @param {string} url the server's root
 * @param {string} query
 * @param {Record<string, unknown>} [variables]
 * @param {string} [token]
 * @returns {Promise<any>}
 */
export async function request(url, query, variables, token) {
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    // A kept connection may time out while its server is paused.
    headers: {
      "content-type": "application/json",
      connection: "close",
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(`${url}: ${JSON.stringify(errors).slice(0, 500)}`);
  return data;
}

/**
 * Runs a server and waits until it answers GraphQL.
 * @typedef {Awaited<ReturnType<typeof launch>>} Server
 * @param {string[]} command
 * @param {(port: number) => Settings} settings
 */
export async function launch([program, ...args], settings) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const startedAt = performance.now();
  const child = spawn(program, args, {
    env: { ...process.env, ...settings(port) },
    stdio: ["ignore", "pipe", "inherit"],
  });
  await once(child, "spawn");
  const pid = /** @type {number} */ (child.pid);
  const exited = once(child, "exit");
  const running = () => child.exitCode === null && child.signalCode === null;
  let output = "";
  child.stdout.on("data", (text) => (output = (output + text).slice(-4000)));
  const pause = () => void (running() && signalFamily(pid, "SIGSTOP"));
  const resume = () => void (running() && signalFamily(pid, "SIGCONT"));
  const stop = async () => {
    resume();
    child.kill();
    await exited;
    stoppers.delete(stop);
  };
  stoppers.add(stop);
  while (!(await request(url, "{ __typename }").catch(() => null))) {
    if (!running() || performance.now() - startedAt > PATIENCE_MS) {
      await stop();
      throw new Error(`${program} did not start:\n${output}`);
    }
    await sleep(20);
  }
  return { url, pid, startMs: performance.now() - startedAt, pause, resume, stop };
}

/** @type {(jar: string, flags?: string[]) => string[]} */
export const javaCommand = (jar, flags = []) => ["java", "-Xmx256m", "-XX:+UseSerialGC", ...flags, "-jar", jar];

/** @type {(command: string[], settings: Settings) => Promise<Server>} */
export const launchColophon = (command, settings) =>
  launch(command, (port) => ({
    QUARKUS_HTTP_HOST: "127.0.0.1",
    QUARKUS_HTTP_PORT: `${port}`,
    COLOPHON_ADMIN_EMAIL: ADMIN.email,
    COLOPHON_ADMIN_PASSWORD: ADMIN.password,
    COLOPHON_ADMIN_RESET: "true",
    COLOPHON_RATE_LIMIT_ENABLED: "false",
    COLOPHON_CACHE_SIZE: "0",
    ...settings,
  }));

/** @type {(databaseUrl: string) => string} */
export function jdbcUrl(databaseUrl) {
  const { host, pathname } = new URL(databaseUrl);
  return `jdbc:postgresql://${host}${pathname}`;
}

/** @type {(command: string[], databaseUrl: string, settings?: Settings) => Promise<Server>} */
export function launchColophonOn(command, databaseUrl, settings) {
  const { username, password } = new URL(databaseUrl);
  return launchColophon(command, {
    ...settings,
    QUARKUS_DATASOURCE_JDBC_URL: jdbcUrl(databaseUrl),
    QUARKUS_DATASOURCE_USERNAME: decodeURIComponent(username),
    QUARKUS_DATASOURCE_PASSWORD: decodeURIComponent(password),
  });
}

/**
 * An admin's token. It lasts until another server starts on the same database.
 * @param {string} url
 * @returns {Promise<string>}
 */
export async function logIn(url) {
  const { login } = await request(
    url,
    "mutation ($email: String!, $password: String!) { login(email: $email, password: $password) { ... on Session { token } } }",
    ADMIN,
  );
  return login.token;
}

/** @param {string} dataDir */
export async function startColophon(dataDir) {
  const server = await launchColophon(javaCommand(JAR), { COLOPHON_DATA_DIR: dataDir });
  return { ...server, token: await logIn(server.url) };
}

/**
 * @param {number[]} values
 * @param {number} share from 0 to 1
 * @returns {number}
 */
export function percentile(values, share) {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
}

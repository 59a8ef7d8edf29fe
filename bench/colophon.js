// @ts-check
// Starts the packaged server on loopback, as shipped but for the rate limit.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const JAR = fileURLToPath(new URL("../target/quarkus-app/quarkus-run.jar", import.meta.url));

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
    headers: { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(`${url}: ${JSON.stringify(errors).slice(0, 500)}`);
  return data;
}

/**
 * Runs a server and waits until it answers GraphQL.
 * @param {string[]} command
 * @param {(port: number) => Record<string, string>} settings
 */
export async function launch([program, ...args], settings) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const child = spawn(program, args, { env: { ...process.env, ...settings(port) }, stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  child.stdout.on("data", (text) => (output = (output + text).slice(-4000)));
  process.on("exit", () => child.kill());
  for (let tries = 0; !(await request(url, "{ __typename }").catch(() => null)); tries++) {
    if (child.exitCode !== null || tries > 1200) throw new Error(`${program} did not start:\n${output}`);
    await sleep(100);
  }
  const stop = async () => {
    child.kill();
    await once(child, "exit");
  };
  return { url, pid: /** @type {number} */ (child.pid), stop };
}

/**
 * @param {string} dataDir
 * @param {Record<string, string>} [settings]
 */
export async function startColophon(dataDir, settings) {
  const admin = { email: "bench@example.org", password: randomUUID() };
  const server = await launch(["java", "-Xmx256m", "-jar", JAR], (port) => ({
    QUARKUS_HTTP_HOST: "127.0.0.1",
    QUARKUS_HTTP_PORT: `${port}`,
    COLOPHON_DATA_DIR: dataDir,
    COLOPHON_ADMIN_EMAIL: admin.email,
    COLOPHON_ADMIN_PASSWORD: admin.password,
    COLOPHON_ADMIN_RESET: "true",
    COLOPHON_RATE_LIMIT_ENABLED: "false",
    ...settings,
  }));
  const { login } = await request(
    server.url,
    "mutation ($email: String!, $password: String!) { login(email: $email, password: $password) { ... on Session { token } } }",
    admin,
  );
  return { ...server, token: /** @type {string} */ (login.token) };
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

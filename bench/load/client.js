// @ts-check
// Sends single requests over kept connections, and times them.
import { Agent, request } from "node:http";

/** Whoever sends a request puts a number here that no request has had. */
export const SERIAL = "@@";
const SUCCESSES = ["Book", "StockAdjustment", "Reservation"];
const agent = new Agent({ keepAlive: true });
let serial = Date.now() * 100;

/**
 * @param {string} url
 * @param {import("./workloads.js").Operation} operation
 * @param {string} [token] sent only with mutations, and with the report that needs it
 * @returns {Promise<{ ms: number, data?: any, failure?: string }>}
 */
export function send(url, operation, token) {
  const body = JSON.stringify(operation).replace(SERIAL, `${serial++}`);
  const writes = operation.query.startsWith("mutation");
  const signedIn = writes || /^query (Report|Lookalikes)\b/.test(operation.query);
  const headers = { "content-type": "application/json", ...(signedIn && { authorization: `Bearer ${token}` }) };
  return new Promise((resolve) => {
    /** @type {(error: Error) => void} */
    const fail = (error) => resolve({ ms: performance.now() - sentAt, failure: error.message });
    const sending = request(`${url}/graphql`, { method: "POST", agent, headers, timeout: 60_000 }, (response) => {
      let text = "";
      response.setEncoding("utf8").on("data", (part) => (text += part));
      response.on("error", fail).on("end", () => {
        const ms = performance.now() - sentAt;
        const { data, errors } = response.statusCode === 200 ? JSON.parse(text) : { data: null, errors: true };
        const failed = errors || (writes && !SUCCESSES.includes(Object.values(data)[0].__typename));
        resolve(failed ? { ms, failure: `${response.statusCode} ${text.slice(0, 300)}` } : { ms, data });
      });
    });
    sending.on("error", fail).on("timeout", () => sending.destroy(new Error("No answer in a minute")));
    const sentAt = performance.now();
    sending.end(body);
  });
}

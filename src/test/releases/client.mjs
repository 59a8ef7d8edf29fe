// @ts-check
// Talks to the server whose baselines are recorded.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";

export const ADMIN = { email: "admin@example.org", password: "the baseline’s pässword" };

/** @param {() => Promise<boolean> | boolean} condition */
export async function until(condition) {
  const deadline = Date.now() + 120_000;
  while (!(await condition())) {
    assert.ok(Date.now() < deadline, `Gave up on ${condition}`);
    await sleep(50);
  }
}

export class Client {
  /**
   * @param {string} url
   * @param {string} [token]
   */
  constructor(url, token) {
    this.url = url;
    this.token = token;
  }

  /**
   * @param {string} path
   * @param {{ method?: string, body?: string | Uint8Array<ArrayBuffer>, headers?: Record<string, string> }} [request]
   */
  fetch(path, request) {
    const headers = { ...request?.headers, ...(this.token && { authorization: `Bearer ${this.token}` }) };
    return fetch(this.url + path, { ...request, headers });
  }

  /**
   * @param {string} query
   * @returns {Promise<any>}
   */
  async data(query) {
    const headers = { "content-type": "application/json" };
    const answer = await this.fetch("/graphql", { method: "POST", headers, body: JSON.stringify({ query }) });
    const { data, errors } = await answer.json();
    assert.equal(errors, undefined, JSON.stringify(errors));
    return data;
  }

  /**
   * The value of the one root field.
   * @param {string} query
   * @returns {Promise<any>}
   */
  async field(query) {
    return Object.values(await this.data(query))[0];
  }

  /**
   * Runs a mutation that must succeed, and gives the id of its result, or a session's token.
   * @param {string} mutation
   * @param {string} args
   * @param {string} type
   * @returns {Promise<string>}
   */
  async change(mutation, args, type) {
    const key = type === "Session" ? "token" : "id";
    const result = await this.field(
      `mutation { ${mutation}(${args}) { ... on ${type} { ${key} } ... on UserError { message } } }`,
    );
    assert.ok(result[key], `${mutation}: ${result.message}`);
    return result[key];
  }

  /** @param {{ email: string, password: string }} account */
  async login({ email, password }) {
    return new Client(this.url, await this.change("login", `email: "${email}", password: "${password}"`, "Session"));
  }

  /**
   * @param {string} body
   * @param {string} options
   * @returns {Promise<string>} the job's id
   */
  async import(body, options) {
    const answer = await this.fetch(`/api/imports?${options}`, { method: "POST", body });
    assert.ok(answer.ok);
    return (await answer.json()).id;
  }

  /** Collects the events of books from now on, until one book is deleted. */
  async followBooks() {
    const query = encodeURIComponent("subscription { bookChanged { cursor kind bookId } }");
    const { body } = await this.fetch(`/graphql?query=${query}`, { headers: { accept: "text/event-stream" } });
    assert.ok(body);
    // Node cancels a body that nothing reads once its response is garbage collected.
    const parts = body.pipeThrough(new TextDecoderStream());
    // A subscription starts a moment after its answer does.
    await sleep(2000);
    return {
      /**
       * @param {string} deletedId
       * @returns {Promise<{ cursor: string, kind: string, bookId: string }[]>}
       */
      async endAfter(deletedId) {
        let text = "";
        for await (const part of parts) {
          text += part;
          const events = [...text.matchAll(/^data: ?(.+)\n/gm)].map((line) => JSON.parse(line[1]).data.bookChanged);
          if (events.some(({ kind, bookId }) => kind === "DELETED" && bookId === deletedId)) {
            return events;
          }
        }
        assert.fail("The stream ended early.");
      },
    };
  }
}

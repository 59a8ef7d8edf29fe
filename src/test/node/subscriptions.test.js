// @ts-check
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createClient as createSseClient } from "graphql-sse";
import { createClient as createSocketClient } from "graphql-ws";
import WebSocket from "ws";
import { addBook, adminToken, endpoint, request } from "./server.js";

/** @typedef {{ iterate(request: any): AsyncIterableIterator<any>, dispose(): unknown }} Client */

/** @type {Record<string, (headers: Record<string, string>) => Client>} */
const transports = {
  "graphql-ws": (headers) =>
    createSocketClient({
      url: endpoint.replace("http", "ws"),
      webSocketImpl: WebSocket,
      connectionParams: headers,
      retryAttempts: 0,
    }),
  "graphql-sse": (headers) => createSseClient({ url: endpoint, headers, retryAttempts: 0 }),
};

const CHANGES = `subscription ($after: String) {
  bookChanged(after: $after) { cursor kind bookId book { title costCents } }
}`;

/**
 * No protocol says when a subscription is in place, so this repeats a change until it is seen.
 * @param {AsyncIterator<any>} stream
 * @param {() => Promise<unknown>} change
 * @returns {Promise<any>} the data of the first result
 */
async function provoke(stream, change) {
  const first = stream.next();
  for (;;) {
    await change();
    const seen = await Promise.race([first, new Promise((done) => setTimeout(done, 300))]);
    if (seen) return seen.value.data;
  }
}

/**
 * The code of the error that ends a stream: graphql-ws throws it, and graphql-sse yields it.
 * @param {AsyncIterable<any>} stream
 * @returns {Promise<string | undefined>}
 */
async function finalCode(stream) {
  try {
    let last;
    for await (const result of stream) last = result;
    return last?.errors?.[0].extensions.code;
  } catch (/** @type {any} */ errors) {
    return errors[0].extensions.code;
  }
}

for (const [name, connect] of Object.entries(transports)) {
  describe(name, { timeout: 60_000 }, () => {
    test("resumes after a dropped connection, with the subscriber's permissions", async (t) => {
      const token = await adminToken();
      const first = connect({ Authorization: `Bearer ${token}` });
      const stream = first.iterate({ query: CHANGES });
      const { bookChanged } = await provoke(stream, () => addBook({ title: "before" }, token));
      await stream.return?.();
      await first.dispose();

      await addBook({ title: "missed", costCents: 7 }, token);
      const second = connect({ Authorization: `Bearer ${token}` });
      t.after(() => second.dispose());
      const variables = { after: bookChanged.cursor };
      for await (const { data } of second.iterate({ query: CHANGES, variables })) {
        assert.notEqual(data.bookChanged.bookId, bookChanged.bookId);
        if (data.bookChanged.book.title === "before") continue;
        assert.deepEqual(data.bookChanged.book, { title: "missed", costCents: 7 });
        return;
      }
      assert.fail("The stream ended early");
    });

    test("follows reviews and a user, until the token is revoked", async (t) => {
      const token = await adminToken();
      const client = connect({ Authorization: `Bearer ${token}` });
      t.after(() => client.dispose());
      const reviews = client.iterate({ query: "subscription { reviewAdded { review { rating } } }" });
      const review = "mutation ($id: ID!) { addReview(bookId: $id, input: {rating: 4}) { __typename } }";
      const { reviewAdded } = await provoke(reviews, async () =>
        request(review, { id: await addBook({ title: "reviewed" }, token) }, token),
      );
      assert.deepEqual(reviewAdded, { review: { rating: 4 } });

      const { id } = (await request("{ currentUser { id } }", {}, token)).currentUser;
      const user = client.iterate({ query: `subscription { userUpdated(id: ${id}) { role } }` });
      const rename = `mutation ($name: String) { updateUser(id: ${id}, input: {lastName: $name}) { __typename } }`;
      const { userUpdated } = await provoke(user, () => request(rename, { name: `${Date.now()}` }, token));
      assert.deepEqual(userUpdated, { role: "ADMIN" });

      await request("mutation { logout }", {}, token);
      assert.equal(await finalCode(user), "UNAUTHENTICATED");
    });

    test("follows an import to its end", async (t) => {
      const headers = { Authorization: `Bearer ${await adminToken()}` };
      const upload = { method: "POST", headers, body: `title\n${name}\n` };
      const { id } = await (await fetch(new URL("/api/imports", endpoint), upload)).json();
      const client = connect(headers);
      t.after(() => client.dispose());
      let job;
      const query = `subscription { importProgress(id: ${id}) { status progress } }`;
      for await (const { data } of client.iterate({ query })) job = data.importProgress;
      assert.deepEqual(job, { status: "DONE", progress: 1 });
    });

    test("answers a query, and reports a refusal with its code", async (t) => {
      const client = connect({});
      t.after(() => client.dispose());
      const { value } = await client.iterate({ query: "{ hello }" }).next();
      assert.deepEqual(value, { data: { hello: "Hello, World!" } });
      const invalid = client.iterate({ query: "subscription { nope }" });
      assert.equal(await finalCode(invalid), "GRAPHQL_VALIDATION_FAILED");
    });
  });
}

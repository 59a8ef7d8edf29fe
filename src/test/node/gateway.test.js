// @ts-check
// Colophon and a small wishlist subgraph behind Apollo Gateway.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { after, before, test } from "node:test";
import { ApolloGateway, IntrospectAndCompose, RemoteGraphQLDataSource } from "@apollo/gateway";
import { buildSubgraphSchema } from "@apollo/subgraph";
import { getOperationAST, parse } from "graphql";
import { createHandler } from "graphql-http/lib/use/http";
import { addBook, adminToken, endpoint, request } from "./server.js";

// Later versions of the gateway report usage and probe for cloud hosts unless this is set.
process.env.APOLLO_TELEMETRY_DISABLED = "true";

const typeDefs = parse(`
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@shareable"])
  type Query { wishes: [Wish!]!, wishPage: PageInfo }
  type Wish { book: Book, reader: User }
  type Book @key(fields: "id") { id: ID!, isWished: Boolean! }
  type User @key(fields: "id", resolvable: false) { id: ID! }
  type PageInfo @shareable {
    hasNextPage: Boolean!, hasPreviousPage: Boolean!, startCursor: String, endCursor: String
  }`);

/** @type {{ book: { id: string }, reader: { id: string } }[]} */
const wishes = [];
const resolvers = {
  Query: { wishes: () => wishes },
  Book: { isWished: (/** @type {{ id: string }} */ { id }) => wishes.some(({ book }) => book.id === id) },
};
const wishlist = createServer(createHandler({ schema: buildSubgraphSchema({ typeDefs, resolvers }) }));

const genre = `Federated ${Date.now()}`;
/** @type {ApolloGateway} */
let gateway;
/** @type {string} */
let token;

before(async () => {
  token = await adminToken();
  const { currentUser: reader } = await request("{ currentUser { id } }", {}, token);
  const id = await addBook({ title: "Wanted", author: "Anon", genres: [genre], costCents: 450 }, token);
  await addBook({ title: "Shelved", genres: [genre] }, token);
  wishes.push({ book: { id }, reader });

  await once(wishlist.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (wishlist.address());
  const subgraphs = [
    { name: "colophon", url: endpoint },
    { name: "wishlist", url: `http://127.0.0.1:${port}` },
  ];
  gateway = new ApolloGateway({
    supergraphSdl: new IntrospectAndCompose({ subgraphs }),
    buildService: ({ url }) =>
      new RemoteGraphQLDataSource({
        url,
        willSendRequest({ request: outgoing, context }) {
          if (context.token) {
            outgoing.http?.headers.set("authorization", `Bearer ${context.token}`);
          }
        },
      }),
  });
  await gateway.load();
});

after(async () => {
  wishlist.close();
  await gateway?.stop();
});

/**
 * Runs a query through the gateway's executor, as Apollo Server would.
 * @param {string} query
 * @param {string} [token]
 * @returns {Promise<any>}
 */
async function ask(query, token) {
  const document = parse(query);
  /** @type {any} */
  const call = {
    document,
    operation: getOperationAST(document),
    queryHash: query,
    request: { query },
    context: { token },
    metrics: {},
  };
  return JSON.parse(JSON.stringify(await gateway.executor(call)));
}

test("books from Colophon get a field from the other subgraph", async () => {
  assert.deepEqual(await ask(`{ books(filter: { genre: "${genre}" }) { title isWished } }`), {
    data: {
      books: [
        { title: "Wanted", isWished: true },
        { title: "Shelved", isWished: false },
      ],
    },
  });
});

test("references from the other subgraph get their fields from Colophon", async () => {
  assert.deepEqual(await ask("{ wishes { book { title author { name } } } }"), {
    data: { wishes: [{ book: { title: "Wanted", author: { name: "Anon" } } }] },
  });
});

test("protected fields follow the token that the gateway passes on", async () => {
  const query = "{ wishes { book { costCents } reader { email } } }";

  const refused = await ask(query);
  assert.deepEqual(refused.data.wishes, [{ book: { costCents: null }, reader: { email: null } }]);
  assert.deepEqual(
    refused.errors.map((/** @type {any} */ error) => error.extensions.code),
    ["UNAUTHENTICATED", "UNAUTHENTICATED"],
  );

  const email = process.env.COLOPHON_ADMIN_EMAIL;
  assert.deepEqual(await ask(query, token), {
    data: { wishes: [{ book: { costCents: 450 }, reader: { email } }] },
  });
});

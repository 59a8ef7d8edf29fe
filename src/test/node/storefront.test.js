// Runs the code of docs/storefront.md.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as operations from "@graphql-codegen/typescript-operations";
import { UrlLoader } from "@graphql-tools/url-loader";
import { parse, printSchema } from "graphql";
import { addBook, adminToken, change, request } from "./server.js";

const manual = await readFile(new URL("../../../docs/storefront.md", import.meta.url), "utf8");
const code = [...manual.matchAll(/```js\n(.*?)```/gs)].map(([, block]) => block).join("\n");
process.env.CATALOGUE_URL = process.env.COLOPHON_URL;
const shop = await import(`data:text/javascript,${encodeURIComponent(code)}`);
const admin = await adminToken();

test("every operation gets its types", async () => {
  const [{ schema }] = await new UrlLoader().load(shop.codegen.schema, {});
  const types = await codegen({
    filename: "api.d.ts",
    schema: parse(printSchema(schema)),
    documents: [...code.matchAll(/GraphQL \*\/ `(.*?)`/gs)].map(([, source]) => ({ document: parse(source) })),
    config: {},
    plugins: [{ typescript: {} }, { operations: {} }],
    pluginMap: { typescript, operations },
  });
  assert.match(types, /export type ResultsQuery = .*totalCount: number/s);
});

test("a book is found, shown and sold once", async () => {
  const id = await addBook({ title: "Giant Bones", genres: ["Dinosaurs"], priceCents: 900, stock: 1 }, admin);
  await fetch(`${process.env.COLOPHON_URL}/api/books/${id}/cover`, {
    method: "PUT",
    headers: { authorization: `Bearer ${admin}` },
    body: Buffer.from("ffd8ff00", "hex"),
  });
  const { books, genres } = await shop.results("dinosaurs");
  assert.deepEqual(
    genres.map(({ label, count }) => [label, count]),
    [["Dinosaurs", 1]],
  );
  assert.equal((await fetch(books[0].image)).status, 200);

  const buy = (order, isPaid) =>
    shop.checkOut({ id: order, lines: [{ bookId: id, quantity: 1 }] }, () => isPaid, admin);
  assert.equal(await buy("declined", false), "The payment was declined.");
  assert.equal(await buy("paid", true), undefined);
  assert.equal(await buy("paid", true), undefined);
  assert.ok(await buy("too late", true));
  assert.equal((await shop.bookPage(id)).book.available, 0);
});

test("a static site learns of changes, merges and deletions", async () => {
  const [kept, merged, deleted] = await Promise.all(["A", "B", "C"].map((title) => addBook({ title }, admin)));
  const site = new Map();
  const cursor = await shop.sync(site);
  await change(`updateBook(id: ${kept}, input: {title: "Renamed"})`, admin);
  await change(`mergeBooks(duplicateId: ${merged}, intoId: ${kept})`, admin);
  await request(`mutation { deleteBook(id: ${deleted}) }`, {}, admin);

  await shop.sync(site, cursor);

  const fresh = new Map();
  await shop.sync(fresh);
  assert.deepEqual(site, fresh);
  assert.equal(site.get(kept).title, "Renamed");
  assert.deepEqual(await shop.bookPage(merged), { status: 302, id: kept });
  assert.deepEqual(await shop.bookPage(deleted), { status: 404 });
});

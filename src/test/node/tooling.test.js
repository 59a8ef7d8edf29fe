// @ts-check
import assert from "node:assert/strict";
import { test } from "node:test";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as operations from "@graphql-codegen/typescript-operations";
import { UrlLoader } from "@graphql-tools/url-loader";
import * as graphql from "graphql";
import { endpoint, introspect } from "./server.js";

const EVERYTHING = {
  specifiedByUrl: true,
  directiveIsRepeatable: true,
  schemaDescription: true,
  inputValueDeprecation: true,
  oneOf: true,
};

test("the standard introspection query passes the limits and gives a valid schema", async () => {
  assert.deepEqual(graphql.validateSchema(await introspect()), []);
  assert.deepEqual(graphql.validateSchema(await introspect(EVERYTHING)), []);
});

test("the schema file is the schema that introspection shows", async () => {
  const printed = graphql.buildSchema(await (await fetch(`${endpoint}/schema.graphql`)).text());
  const served = await introspect();

  // The built-in directives differ between graphql-js and graphql-java.
  const differences = [
    ...graphql.findBreakingChanges(printed, served),
    ...graphql.findBreakingChanges(served, printed),
  ].filter(({ type }) => !type.startsWith("DIRECTIVE_"));
  assert.deepEqual(differences, []);
});

test("GraphQL Code Generator makes types from the endpoint", async () => {
  const [{ schema }] = await new UrlLoader().load(endpoint, {});
  assert.ok(schema);
  const document = graphql.parse(`
    query Shelf($isbn: String!) {
      bookByIsbn(isbn: $isbn) { ... on Book { title pages } ... on UserError { message } }
    }`);

  const types = await codegen({
    filename: "types.ts",
    schema: graphql.parse(graphql.printSchema(schema)),
    documents: [{ document }],
    config: {},
    plugins: [{ typescript: {} }, { operations: {} }],
    pluginMap: { typescript, operations },
  });

  assert.match(types, /export type Book = Node & \{/);
  assert.match(types, /export enum BookOrder \{/);
  assert.match(types, /@deprecated Use displayName\./);
  assert.match(types, /export type ShelfQuery = .*title: string, pages: number \| null/s);
});

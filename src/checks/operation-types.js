// @ts-check
// Checks the page's GraphQL operations against schema.graphql, and writes their types for tsc.
// An operation is a template literal that starts with its kind and its name.
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { codegen } from "@graphql-codegen/core";
import * as operations from "@graphql-codegen/typescript-operations";
import { buildSchema, concatAST, parse, validate } from "graphql";

const PAGE = new URL("../main/resources/META-INF/resources/page/", import.meta.url);
const OUTPUT = new URL("generated/", import.meta.url);
const DOCUMENT = /`((query|mutation|fragment) ([A-Z]\w*)[^`]*)`/g;

const files = (await readdir(PAGE, { recursive: true })).filter((name) => name.endsWith(".js"));
const scripts = await Promise.all(files.map((name) => readFile(new URL(name, PAGE), "utf8")));
const found = scripts.flatMap((script) => [...script.replaceAll("\r\n", "\n").matchAll(DOCUMENT)]);
const document = concatAST(found.map(([, source]) => parse(source)));
const schema = await readFile(new URL("../../schema.graphql", import.meta.url), "utf8");

const errors = validate(buildSchema(schema), document);
if (errors.length) {
  console.error(errors.join("\n\n"));
  process.exit(1);
}

const types = await codegen({
  filename: "operations.ts",
  schema: parse(schema),
  documents: [{ document }],
  config: { scalars: { DateTime: "string", Date: "string", BigInteger: "number", JSON: "unknown" } },
  plugins: [{ operations: {} }],
  pluginMap: { operations },
});
const bySource = found
  .filter(([, , kind]) => kind !== "fragment")
  .map(([, source, kind, name]) => {
    const type = name + (kind === "query" ? "Query" : "Mutation");
    return `  ${JSON.stringify(source)}: { data: ${type}; variables: ${type}Variables };`;
  });
await mkdir(OUTPUT, { recursive: true });
await writeFile(
  new URL("api.d.ts", OUTPUT),
  [types, "export interface Operations {", ...bySource, "}", "export as namespace Api;", ""].join("\n"),
);
console.log(`Checked ${bySource.length} GraphQL operations.`);

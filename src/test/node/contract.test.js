// @ts-check
// The served schema may add to the contract, but must agree with all that the contract says.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as graphql from "graphql";
import { introspect } from "./server.js";

const CONTRACT = new URL("../../../../shared/contract.graphql", import.meta.url);

/**
 * One line for each thing that a schema says, descriptions apart.
 * @param {graphql.GraphQLSchema} schema
 * @returns {Generator<string>}
 */
function* facts(schema) {
  for (const type of Object.values(schema.getTypeMap())) {
    if (graphql.isIntrospectionType(type)) {
      continue;
    }
    yield `${type} is a ${type.constructor.name}`;
    if (graphql.isUnionType(type)) {
      yield* type.getTypes().map((member) => `${type} includes ${member}`);
    } else if (graphql.isEnumType(type)) {
      yield* type.getValues().map((value) => describe(type.name, value));
    } else if (graphql.isInputObjectType(type)) {
      yield* Object.values(type.getFields()).map((field) => describe(type.name, field));
    } else if (!graphql.isScalarType(type)) {
      yield* type.getInterfaces().map((parent) => `${type} implements ${parent}`);
      for (const field of Object.values(type.getFields())) {
        yield describe(type.name, field);
        yield* field.args.map((argument) => describe(`${type}.${field.name}`, argument));
      }
    }
  }
}

/**
 * @param {string} owner
 * @param {{ name: string, type?: unknown, defaultValue?: unknown, deprecationReason?: string | null }} element
 */
function describe(owner, { name, type, defaultValue, deprecationReason }) {
  const deprecated = deprecationReason ?? undefined;
  return `${owner}.${name} ${JSON.stringify({ type, defaultValue, deprecated })}`;
}

test("introspection shows all of the contract", async () => {
  const promised = [...facts(graphql.buildSchema(readFileSync(CONTRACT, "utf8")))];
  const served = new Set(facts(await introspect({ inputValueDeprecation: true })));

  assert.ok(promised.includes('Query.books.limit {"type":"Int","defaultValue":20}'));
  assert.deepEqual(
    promised.filter((fact) => !served.has(fact)),
    [],
  );
});

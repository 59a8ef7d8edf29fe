// @ts-check
// The served schema may add to the contract, but must agree with all that the contract says.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { buildSchema } from "graphql";
import { breaks, newlyDeprecated } from "./compatibility.js";
import { introspect } from "./server.js";

const CONTRACT = new URL("../../../../shared/contract.graphql", import.meta.url);

test("introspection shows all of the contract", async () => {
  const contract = buildSchema(readFileSync(CONTRACT, "utf8"));
  const served = await introspect({ inputValueDeprecation: true, oneOf: true });

  assert.deepEqual(breaks(contract, served), []);
  assert.deepEqual(newlyDeprecated(contract, served), []);
});

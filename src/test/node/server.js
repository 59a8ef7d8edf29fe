// @ts-check
// The server under test, as colophon.testing.NodeTests describes it in the environment.
import assert from "node:assert/strict";
import { buildClientSchema, getIntrospectionQuery } from "graphql";

assert.ok(process.env.COLOPHON_URL, "Set COLOPHON_URL, or run these tests with ./mvnw verify.");

export const endpoint = `${process.env.COLOPHON_URL}/graphql`;

/**
 * The data of an answer that must have no errors.
 * @param {string} query
 * @param {Record<string, unknown>} [variables]
 * @param {string} [token]
 * @returns {Promise<any>}
 */
export async function request(query, variables, token) {
  const response = await fetch(endpoint, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  assert.equal(errors, undefined, JSON.stringify(errors));
  return data;
}

/** @returns {Promise<string>} */
export async function adminToken() {
  const { login } = await request(
    `mutation ($email: String!, $password: String!) {
      login(email: $email, password: $password) { ... on Session { token } }
    }`,
    { email: process.env.COLOPHON_ADMIN_EMAIL, password: process.env.COLOPHON_ADMIN_PASSWORD },
  );
  return login.token;
}

/**
 * @param {Record<string, unknown>} input a BookInput
 * @param {string} token
 * @returns {Promise<string>} the new book's id
 */
export async function addBook(input, token) {
  const { addBook: book } = await request(
    `mutation ($input: BookInput!) {
      addBook(input: $input) { ... on Book { id } ... on UserError { message } }
    }`,
    { input },
    token,
  );
  assert.ok(book.id, book.message);
  return book.id;
}

/**
 * @param {import("graphql").IntrospectionOptions} [options]
 * @returns {Promise<import("graphql").GraphQLSchema>}
 */
export async function introspect(options) {
  return buildClientSchema(await request(getIntrospectionQuery(options)));
}

/**
 * Runs one mutation that must succeed, and gives the id of its result if that has one.
 * @param {string} call such as `updateBook(id: 1, input: {pages: 2})`
 * @param {string} token
 */
export async function change(call, token) {
  const id = /^(add|create)/.test(call) ? "... on Node { id }" : "";
  const { result } = await request(`mutation { result: ${call} { ... on UserError { message } ${id} } }`, {}, token);
  assert.equal(result.message, undefined, call);
  return result.id;
}

/** @param {number} number @returns {string} a valid ISBN that no real book has */
export function isbnOf(number) {
  const digits = `9781999${String(number).padStart(5, "0")}`;
  const sum = [...digits].reduce((total, digit, place) => total + Number(digit) * (place % 2 ? 3 : 1), 0);
  return digits + ((10 - (sum % 10)) % 10);
}

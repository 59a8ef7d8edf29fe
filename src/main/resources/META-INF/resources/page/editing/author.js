// @ts-check
// The form of an author.
import { html } from "lit-html";
import { graphql, mutate } from "../api.js";
import { desk, notFound } from "../parts/notices.js";
import { go } from "../router.js";
import { editor, stillThere } from "./editor.js";
import { number, requiredText, text } from "./fields.js";

/** @type {Record<keyof Api.AuthorPatch, import("./fields.js").Field>} */
export const AUTHOR_FIELDS = {
  name: requiredText("Name"),
  sortName: text("Filed under", { hint: "Leave it empty to derive it from the name." }),
  country: text("Country"),
  yearBorn: number("Year of birth"),
  bio: text("Biography", { rows: 6 }),
};

const ADD = `mutation AddAuthor($input: AuthorInput!, $key: String) {
  result: addAuthor(input: $input, idempotencyKey: $key) { ... on Author { id } ...Errors } }`;
const UPDATE = `mutation UpdateAuthor($id: ID!, $input: AuthorPatch!, $version: Int) {
  result: updateAuthor(id: $id, input: $input, expectedVersion: $version) { ... on Author { id } ...Errors } }`;

/** @param {string} id */
export async function loadAuthor(id) {
  const query = `query AuthorToEdit($id: ID!) { author(id: $id) { id version name sortName country yearBorn bio } }`;
  return (await graphql(query, { id })).author;
}

/** @type {import("../router.js").View} */
export function addAuthorView() {
  return desk("Add an author", authorForm(null));
}

/** @type {import("../router.js").View} */
export async function editAuthorView({ id }) {
  const stored = await loadAuthor(id);
  return stored ? desk(`Edit ${stored.name}`, authorForm(stored)) : notFound("author");
}

/** @param {Api.AuthorToEditQuery["author"]} stored */
function authorForm(stored) {
  return editor({
    fields: AUTHOR_FIELDS,
    layout: (controls) => html`${controls("name", "sortName")}
      <div class="fields">${controls("country", "yearBorn")}</div>
      ${controls("bio")}`,
    stored,
    actions: [html`<a href=${stored ? `/authors/${stored.id}` : "/"}>Cancel</a>`],
    reload: async () => stored && stillThere(stored.id, loadAuthor),
    send: (input, base, key) =>
      base ? mutate(UPDATE, { id: base.id, input, version: base.version }) : mutate(ADD, { input, key }),
    onSaved: ({ id }) => go(`/authors/${id}`),
  });
}

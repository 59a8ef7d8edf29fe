// @ts-check
// The credits of a book's form. A name completes itself, and one that several authors have asks who is meant.
import { html, nothing } from "lit-html";
import { graphql, mutate } from "../api.js";
import { stateful } from "../dom.js";
import { confirmed, field } from "../parts/forms.js";
import { rowList } from "../parts/rows.js";
import { count, label, year } from "../words.js";
import { byItem, choices, removeBlankRows } from "./fields.js";

/**
 * @typedef {{role: string, name: string, author?: {id: string, name: string}}} Credit
 *   `author` is who was credited or chosen. They are still meant while the name differs only in its spelling.
 * @typedef {Api.AuthorsNamedQuery["authors"][number]} Candidate
 */

/** @type {Api.CreditRole[]} */
const ROLES = ["AUTHOR", "EDITOR", "TRANSLATOR", "ILLUSTRATOR", "NARRATOR", "OTHER"];
const TYPING_PAUSE_MS = 150;
const AUTHORS = `query AuthorsNamed($name: String) {
  authors(name: $name, limit: 20) { id name yearBorn bookCount books(limit: 1) { title } } }`;

/** @type {import("./fields.js").Field} */
export const CREDITS = {
  label: "Credits",
  /** @param {{role: string, author: {id?: string, name: string}}[] | undefined} credits */
  toDraft: (credits = []) =>
    credits.map(({ role, author: { id, name } }) => ({ role, name, ...(id && { author: { id, name } }) })),
  /** @param {Credit[]} credits */
  toInput: (credits) =>
    credits.map((credit) => ({
      role: credit.role,
      ...(idOf(credit) ? { authorId: idOf(credit) } : { name: credit.name }),
    })),
  control: (name, draft) => creditList(draft[name]),
  /** @param {Credit[]} credits */
  describe: (credits) =>
    credits.map(({ name, role }) => (role === "AUTHOR" ? name : `${name} (${role.toLowerCase()})`)).join("\n"),
  combine: byItem((/** @type {Credit} */ credit) => `${credit.role} ${idOf(credit) ?? nameKey(credit.name)}`),
  tidy: (/** @type {Credit[]} */ credits) => removeBlankRows(credits, ({ name }) => !name.trim()),
};

/**
 * A credit only links to its author, so a corrected spelling is a change of that author.
 * @param {Credit[]} credits
 */
export async function saveSpellings(credits) {
  for (const credit of credits) {
    const { author } = credit;
    const name = credit.name.trim();
    if (!author || !idOf(credit) || name === author.name) continue;
    const question = html`<p>“${author.name}” becomes “${name}” on all of their books.</p>`;
    if (!(await confirmed("Correct this name?", question, "Correct it"))) {
      throw new Error(`Nothing was saved. To keep the name, write it as “${author.name}” again.`);
    }
    await mutate(
      `mutation RespellAuthor($id: ID!, $name: String) { result: updateAuthor(id: $id, input: {name: $name}) { ...Errors } }`,
      { id: author.id, name },
    );
    credit.author = { id: author.id, name };
  }
}

/** @param {Credit[]} credits */
function creditList(credits) {
  return stateful(
    { found: /** @type {Map<Credit, Candidate[]>} */ (new Map()), latest: /** @type {Candidate[]} */ ([]), timer: 0 },
    (state, redraw) => {
      /** @param {Credit} credit */
      function lookUp(credit) {
        clearTimeout(state.timer);
        const timer = setTimeout(async () => {
          // Completion is optional, so a failure only leaves the list empty.
          const found = credit.name.trim() ? await graphql(AUTHORS, { name: credit.name }).catch(() => null) : null;
          if (timer === state.timer) state.latest = found?.authors ?? [];
          state.found.set(credit, found?.authors ?? []);
          redraw();
        }, TYPING_PAUSE_MS);
        state.timer = timer;
      }

      const blank = () => ({ role: "AUTHOR", name: "" });
      const list = rowList(
        { legend: "Credits", noun: "credit", name: "credits", rows: credits, blank, ordered: true },
        (credit, path, number) => [
          field(`Name ${number}`, `${path}.name`, {
            value: credit.name,
            list: "author-names",
            onFocus: () => lookUp(credit),
            onInput: (name) => lookUp(Object.assign(credit, { name })),
          }),
          namesakeChoice(credit, state.found.get(credit) ?? [], path, number),
          field(`Role ${number}`, `${path}.role`, {
            value: credit.role,
            options: choices(ROLES, label),
            onInput: (role) => Object.assign(credit, { role }),
          }),
        ],
      );
      const options = [...new Set(state.latest.map(({ name }) => name))].map(
        (name) => html`<option value=${name}></option>`,
      );
      return html`${list}<datalist id="author-names">${options}</datalist>`;
    },
  );
}

/** @type {(credit: Credit, found: Candidate[], path: string, number: number) => unknown} */
function namesakeChoice(credit, found, path, number) {
  const namesakes = found.filter(({ name }) => nameKey(name) === nameKey(credit.name));
  if (namesakes.length < 2) return nothing;
  return field(`Which author ${number}`, `${path}.authorId`, {
    value: idOf(credit) ?? namesakes[0].id,
    options: namesakes.map(({ id, yearBorn, bookCount, books }) => [
      id,
      [yearBorn !== null && `born ${year(yearBorn)}`, count(bookCount, "book"), books[0]?.title]
        .filter(Boolean)
        .join(", "),
    ]),
    onInput(id) {
      credit.author = { id, name: credit.name.trim() };
    },
  });
}

/** @param {Credit} credit */
function idOf({ name, author }) {
  return author && nameKey(author.name) === nameKey(name) ? author.id : undefined;
}

/** @param {string} name Without what the server ignores when it matches a name. */
function nameKey(name) {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll(".-", "")
    .replace(/[\s.]/g, "")
    .replace(/[’‘ʼ\u0060]/g, "'");
}

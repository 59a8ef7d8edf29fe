// @ts-check
// Deciding on books with the same title and first author: duplicates, editions of one work, or distinct.
import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { graphql, mutate } from "../api.js";
import { announce } from "../dom.js";
import { buttons, form } from "../parts/forms.js";
import { desk } from "../parts/notices.js";
import { paging } from "../parts/paging.js";
import { table } from "../parts/table.js";
import { go, refresh } from "../router.js";
import { describe, link } from "./editions.js";

const LOOKALIKES = `query Lookalikes($limit: Int, $offset: Int) {
  lookalikes(limit: $limit, offset: $offset) { books { ...Edition } } }`;
const DISTINCT = `mutation MarkDistinct($ids: [ID!]!) { result: markDistinct(bookIds: $ids) }`;

/** @type {import("../router.js").View} */
export async function lookalikesView({ query }) {
  const page = paging(query, 10);
  const groups = (await graphql(LOOKALIKES, page.variables)).lookalikes ?? [];
  return desk(
    "Look-alikes",
    html`<p>These books have the same title and first author. Each button applies to the books that are ticked.</p>`,
    groups.length === 0 && html`<p class="quiet">Nothing is left to decide.</p>`,
    page.shown(groups).map(({ books }) => (books.length > 1 ? group(books) : null)),
    page.links(groups),
  );
}

/** @param {Api.EditionFragment[]} books */
function group(books) {
  /** @type {import("../parts/forms.js").Action} */
  async function decide(ticks, { button }) {
    const chosen = books.filter(({ id }) => id in ticks);
    if (chosen.length < 2) throw new Error("Tick at least two books.");
    if (button === "link") return link(chosen);
    if (button === "distinct") {
      await mutate(DISTINCT, { ids: chosen.map(({ id }) => id) });
      await refresh();
      return announce("The books are marked as distinct.");
    }
    if (button !== "merge") throw new Error("Choose one of the three buttons.");
    if (chosen.length > 2) throw new Error("Tick two books. A merge shows its result for one pair at a time.");
    await go(`/books/${chosen[0].id}/merge?duplicate=${chosen[1].id}&from=lookalikes`);
  }
  const rows = books.map((book, index) => [
    html`<input type="checkbox" name=${book.id} checked aria-label="Book ${index + 1}" />`,
    ...describe(book),
  ]);
  // Enter presses a form's first button, which must not be one of the decisions.
  const content = html`<button hidden></button>
    <h2 dir="auto">${books[0].title}</h2>
    ${table(`Books called ${books[0].title}`, ["Tick", "Title", "Details"], rows)}
    ${buttons(
      html`<button value="merge">Merge duplicates</button>`,
      html`<button value="link">Editions of one work</button>`,
      html`<button value="distinct">Distinct books</button>`,
    )}`;
  // The next group takes this one's place, but must not take its ticks.
  return keyed(books.map(({ id }) => id).join(), form(decide, content));
}

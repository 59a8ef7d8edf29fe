// @ts-check
// Finding a duplicate, seeing what a merge would give, and merging.
import { html } from "lit-html";
import { graphql, mutate } from "../api.js";
import { buttons, field, form, primary } from "../parts/forms.js";
import { desk, notFound } from "../parts/notices.js";
import { changed } from "../parts/paging.js";
import { table } from "../parts/table.js";
import { go, refresh } from "../router.js";
import { count } from "../words.js";
import { AUTHOR_FIELDS, loadAuthor } from "./author.js";
import { loadBook } from "./book.js";
import { labelOf, readable } from "./book-fields.js";
import { isSame } from "./fields.js";

/**
 * @typedef {{id: string, name: string, details: unknown[]}} Candidate
 * @typedef {{rows: string[][], notes: string[]}} Comparison Each row has a label, both values and the result.
 *
 * @typedef {object} Kind
 * @property {string} noun
 * @property {(id: string) => Promise<{id: string, title?: string, name?: string} | null>} load
 * @property {(term: string) => Promise<Candidate[]>} search
 * @property {(ids: {from: string, into: string}) => Promise<Comparison | null>} compare null unless both are still there
 * @property {(ids: {from: string, into: string}) => Promise<unknown>} merge
 */

const PREVIEW = `query MergePreview($from: ID!, $into: ID!) { mergePreview(duplicateId: $from, intoId: $into) {
  survivor { id currency reviewCount } duplicate { id currency reviewCount } currency reviewsSetAside
  values { field survivor duplicate result } } }`;

export const mergeBookView = mergeView({
  noun: "book",
  load: loadBook,
  async search(term) {
    const query = `query BookCandidates($term: String!) { search(term: $term) { id title isbn publisher published author { name } } }`;
    return (await graphql(query, { term })).search.map((book) => ({
      id: book.id,
      name: book.title,
      details: [book.author?.name, book.publisher, book.published, book.isbn],
    }));
  },
  async compare(ids) {
    const { mergePreview: preview } = await graphql(PREVIEW, ids);
    if (preview?.survivor.id !== ids.into || preview.duplicate.id !== ids.from) return null;
    const { survivor, duplicate, currency, reviewsSetAside } = preview;
    const reviews = [
      survivor.reviewCount,
      duplicate.reviewCount,
      survivor.reviewCount + duplicate.reviewCount - reviewsSetAside,
    ];
    const rows = preview.values.map((value) => [
      labelOf(value.field),
      readable(value.field, value.survivor, survivor.currency),
      readable(value.field, value.duplicate, duplicate.currency),
      readable(value.field, value.result, currency),
    ]);
    const notes = [
      "The history records what is not carried over, and can undo the merge for as long as the trash is kept.",
    ];
    if (reviewsSetAside > 0) {
      notes.push(
        `${count(reviewsSetAside, "reader")} reviewed both books. Their older review is hidden, and is deleted when the merge can no longer be undone.`,
      );
    }
    return { rows: [...rows, ["Reviews", ...reviews.map(String)]], notes };
  },
  merge: (ids) =>
    mutate(
      `mutation MergeBooks($from: ID!, $into: ID!) { result: mergeBooks(duplicateId: $from, intoId: $into) { ...Errors } }`,
      ids,
    ),
});

export const mergeAuthorView = mergeView({
  noun: "author",
  load: loadAuthor,
  async search(term) {
    const { authors } = await graphql(
      `query AuthorCandidates($term: String) { authors(name: $term) { id name bookCount } }`,
      { term },
    );
    return authors.map((author) => ({ ...author, details: [count(author.bookCount, "book")] }));
  },
  async compare({ from, into }) {
    /** @type {(import("./fields.js").Draft | null)[]} */
    const [kept, duplicate] = await Promise.all([loadAuthor(into), loadAuthor(from)]);
    if (kept?.id !== into || duplicate?.id !== from) return null;
    const rows = Object.entries(AUTHOR_FIELDS)
      .map(([name, { label }]) => [
        label,
        ...[kept[name], duplicate[name], kept[name] ?? duplicate[name]].map((value) => `${value ?? ""}`),
      ])
      .filter(([, , , result]) => result);
    return {
      rows,
      notes: ["A merge of authors cannot be undone. Of the duplicate's marked values, only the name is kept."],
    };
  },
  merge: (ids) =>
    mutate(
      `mutation MergeAuthors($from: ID!, $into: ID!) { result: mergeAuthors(duplicateId: $from, intoId: $into) { ...Errors } }`,
      ids,
    ),
});

/** @type {(kind: Kind) => import("../router.js").View} */
function mergeView(kind) {
  return async ({ id, query }) => {
    const kept = await kind.load(id);
    if (!kept) return notFound(kind.noun);
    const name = kept.title ?? kept.name ?? "";
    const ids = { from: query.get("duplicate") ?? "", into: kept.id };
    const comparison = ids.from ? await kind.compare(ids) : null;
    if (comparison) return desk(`Merge into ${name}`, mergeForm(kind, ids, comparison, query));

    const term = query.get("find") ?? kept.title ?? name.split(" ").at(-1) ?? "";
    const rows = (await kind.search(term))
      .filter((candidate) => candidate.id !== kept.id)
      .map((candidate) => [
        html`<a href=${changed(query, { duplicate: candidate.id })}>${candidate.name}</a>`,
        candidate.details.filter(Boolean).join(" · "),
      ]);
    return desk(
      `Find a duplicate of ${name}`,
      ids.from && html`<p class="panel">The duplicate that you chose has been merged or deleted.</p>`,
      form(
        (values) => go(changed(query, values), { inPlace: true }),
        html`<div class="row">${field("Look for", "find", { value: term, required: true })}<button>Find</button></div>`,
      ),
      rows.length ? table("Candidates", ["Name", "Details"], rows) : html`<p class="quiet">Nothing else matches.</p>`,
    );
  };
}

/** @type {(kind: Kind, ids: {from: string, into: string}, comparison: Comparison, query: URLSearchParams) => unknown} */
function mergeForm(kind, ids, comparison, query) {
  async function merge() {
    if (!isSame(await kind.compare(ids), comparison)) {
      await refresh();
      throw new Error("One of the two has just been changed, so nothing was merged. Check the result again.");
    }
    await kind.merge(ids);
    await go(query.get("from") === "lookalikes" ? "/lookalikes" : `/${kind.noun}s/${ids.into}`);
  }
  const rows = comparison.rows.map(([name, one, other, result]) => [
    name,
    one,
    other && other !== one ? html`<mark>${other}</mark>` : other,
    result,
  ]);
  const swap = html`<a href="/${kind.noun}s/${ids.from}/merge?${new URLSearchParams({ ...Object.fromEntries(query), duplicate: ids.into })}">Keep the other one</a>`;
  return html`<p>The one that stays keeps its values, and fills its gaps from the duplicate. ${comparison.notes.join(" ")}</p>
    ${table("Side by side", ["Field", "Stays", "Duplicate", "Result"], rows)}
    ${form(merge, buttons(primary("Merge"), swap))}`;
}

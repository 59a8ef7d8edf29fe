// @ts-check
// A book's reviews, and the form for one's own.
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { graphql, mutate } from "../api.js";
import { announce, controlOf, find, moveFocus } from "../dom.js";
import { editor } from "../editing/editor.js";
import { flag, text } from "../editing/fields.js";
import { fragment } from "../http.js";
import { refresh } from "../router.js";
import { day } from "../words.js";

fragment(`fragment OwnReview on Review { id rating comment spoiler }`);
fragment(`fragment ShownReview on Review { ...OwnReview createdAt user { displayName } }`);

const ADD = `mutation AddReview($id: ID!, $input: ReviewInput!) { result: addReview(bookId: $id, input: $input) { ...Errors } }`;
const UPDATE = `mutation UpdateReview($id: ID!, $input: ReviewPatch!) { result: updateReview(id: $id, input: $input) { ...Errors } }`;

/** @type {Record<keyof Api.ReviewPatch, import("../editing/fields.js").Field>} */
const FIELDS = {
  rating: { label: "Rating", toDraft: (rating) => rating ?? 3, toInput: Number, describe: String, control: slider },
  comment: text("Comment", { rows: 4 }),
  spoiler: flag("It gives away the plot"),
};

/** @param {number} rating */
export function stars(rating) {
  return html`<span class="rating">
    <span class="stars" role="img" aria-label="${rating} of 5 stars" .style=${`--rating: ${rating}`}></span>
    <span aria-hidden="true">${rating}</span>
  </span>`;
}

/** @param {Api.ShownReviewFragment} review */
export function reviewEntry({ id, rating, comment, spoiler, createdAt, user }) {
  const words = comment ? html`<p class="prose" dir="auto">${comment}</p>` : nothing;
  return keyed(
    id,
    html`<article class="review">
      <header>${stars(rating)}<span class="quiet">${user?.displayName ?? "A former reader"}, ${day(createdAt)}</span></header>
      ${comment && spoiler ? html`<details><summary>Show the spoiler</summary>${words}</details>` : words}
    </article>`,
  );
}

/** @type {(bookId: string, own: Api.OwnReviewFragment | null) => unknown} */
export function reviewForm(bookId, own) {
  /** @param {string} message */
  async function done(message) {
    await refresh();
    moveFocus(find("#reviews"));
    announce(message);
  }
  async function remove() {
    if (!own || !confirm("Delete your review?")) return;
    await mutate(`mutation DeleteReview($id: ID!) { result: deleteReview(id: $id) }`, { id: own.id });
    await done("Your review is deleted.");
  }
  return editor({
    fields: FIELDS,
    layout: (controls) => [
      html`<h3>${own ? "Your review" : "Write a review"}</h3>`,
      controls("rating", "comment", "spoiler"),
    ],
    stored: own,
    saveText: "Save review",
    actions: [own && html`<button value="delete">Delete review</button>`],
    otherActions: { delete: remove },
    reload: async () =>
      (await graphql(`query MyReview($bookId: ID!) { book(id: $bookId) { myReview { ...OwnReview } } }`, { bookId }))
        .book?.myReview ?? null,
    send: (input, base) => (base ? mutate(UPDATE, { id: base.id, input }) : mutate(ADD, { id: bookId, input })),
    onSaved: () => done("Your review is saved."),
  });
}

/** @type {import("../editing/fields.js").Field["control"]} */
function slider(name, draft, redraw) {
  /** @param {Event} event */
  function slide(event) {
    draft[name] = controlOf(event).valueAsNumber;
    redraw();
  }
  return html`<div class="fields">
    <label class="field">
      <span>Rating</span>
      <input type="range" name=${name} min="0.25" max="5" step="0.25" .value=${`${draft[name]}`} @input=${slide} />
    </label>
    <div aria-hidden="true">${stars(draft[name])}</div>
  </div>`;
}

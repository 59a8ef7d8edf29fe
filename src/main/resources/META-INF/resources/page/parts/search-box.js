// @ts-check
// The search box, a combobox that suggests books while someone types.
import { html, render } from "lit-html";
import { graphql } from "../api.js";
import { find } from "../dom.js";
import { go } from "../router.js";

const TYPING_PAUSE_MS = 150;
const SUGGESTIONS = `query Suggestions($term: String!) { search(term: $term, limit: 6) { id title author { name } } }`;

const box = /** @type {HTMLInputElement} */ (find("#search input"));
const list = find("#suggestions");
/** @type {Api.SuggestionsQuery["search"]} */
let books = [];
let active = -1;
/** The timer of the latest request. Its number also tells a late answer from the awaited one. */
let awaited = 0;

box.addEventListener("input", () => {
  clearTimeout(awaited);
  awaited = setTimeout(suggest, TYPING_PAUSE_MS);
  // The highlighted book was suggested for other words.
  active = -1;
  draw();
});
box.addEventListener("blur", close);
box.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && books.length) {
    event.preventDefault();
    // The cycle includes the box itself, at -1.
    active = ((active + 1 + step + books.length + 1) % (books.length + 1)) - 1;
    draw();
  } else if (event.key === "Escape" && books.length) {
    event.preventDefault();
    close();
  }
});
// The box keeps the focus, so that the list is still there for the click.
list.addEventListener("mousedown", (event) => event.preventDefault());
find("#search").addEventListener("submit", (event) => {
  event.preventDefault();
  const q = box.value.trim();
  open(active >= 0 ? `/books/${books[active].id}` : q ? `/search?${new URLSearchParams({ q })}` : "/");
});

/** @param {string} term the one in the address */
export function showTerm(term) {
  if (!awaited) box.value = term;
}

export function clearSearchBox() {
  close();
  box.value = "";
}

async function suggest() {
  const request = awaited;
  const term = box.value.trim();
  // Suggestions are optional. A search reports the failure.
  const found = term ? await graphql(SUGGESTIONS, { term }).catch(() => null) : null;
  if (request !== awaited) return;
  books = found?.search ?? [];
  active = -1;
  draw();
}

/** @param {string} address */
function open(address) {
  close();
  go(address);
}

function close() {
  clearTimeout(awaited);
  [awaited, books, active] = [0, [], -1];
  draw();
}

function draw() {
  box.ariaExpanded = String(books.length > 0);
  box.setAttribute("aria-activedescendant", active < 0 ? "" : `suggestion-${active}`);
  list.hidden = books.length === 0;
  render(
    books.map(
      ({ id, title, author }, index) =>
        html`<li id="suggestion-${index}" role="option" aria-selected=${index === active}
          @click=${() => open(`/books/${id}`)}>
          <cite dir="auto">${title}</cite> <span class="quiet" dir="auto">${author?.name}</span>
        </li>`,
    ),
    list,
  );
}

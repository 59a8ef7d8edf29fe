// @ts-check
// The catalogue's table for an editor, who can tick books on several pages to change them together.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { controlOf, stateful } from "../dom.js";
import { buttons } from "../parts/forms.js";
import { bookTable } from "../parts/shelf.js";
import { onUserChange } from "../session.js";
import { count } from "../words.js";

/** More would not fit in an address. */
const MAX_TICKS = 300;
const NOT_OF_THE_SEARCH = ["view", "order", "page"];

/** @type {Set<string>} */
const ticked = new Set();
/** Ticks belong to one search, so that no book is changed that the editor has lost sight of. */
let tickedIn = "";
onUserChange(() => ticked.clear());

/** @type {(books: Api.TableBookFragment[], query: URLSearchParams) => unknown} */
export function tickableTable(books, query) {
  const search = String(new URLSearchParams([...query].filter(([name]) => !NOT_OF_THE_SEARCH.includes(name))));
  if (search !== tickedIn) ticked.clear();
  tickedIn = search;
  return stateful({}, (_, redraw) => {
    /** @param {Api.TableBookFragment} book */
    function box({ id, title }) {
      /** @param {Event} event */
      function tick(event) {
        if (controlOf(event).checked) ticked.add(id);
        else ticked.delete(id);
        redraw();
      }
      const isOverLimit = ticked.size >= MAX_TICKS && !ticked.has(id);
      return html`<input type="checkbox" aria-label="Tick ${title}" .checked=${live(ticked.has(id))}
        ?disabled=${isOverLimit} @change=${tick} />`;
    }
    const chosen = new URLSearchParams([...ticked].map((id) => ["id", id]));
    return html`${buttons(
      html`<a href="/bulk-edit?${search}">Change all results</a>`,
      ticked.size > 0 && html`<a href="/bulk-edit?${chosen}">Change ${count(ticked.size, "ticked book")}</a>`,
    )}
    ${ticked.size >= MAX_TICKS ? html`<p class="quiet">For more books, use filters and change all results.</p>` : nothing}
    ${bookTable(books, box)}`;
  });
}

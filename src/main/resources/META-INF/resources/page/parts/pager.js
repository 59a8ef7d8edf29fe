// @ts-check
// A list that is paged in place, for a view whose address cannot hold the page, such as a preview.
import { html, nothing } from "lit-html";
import { stateful } from "../dom.js";

/**
 * Loads the first page, and gives the list.
 * @template Item
 * @param {string} noun such as "problems"
 * @param {number} size at most 99
 * @param {(limit: number, offset: number) => Promise<Item[]>} load
 * @param {(items: Item[]) => unknown} draw
 */
export async function pager(noun, size, load, draw) {
  // One more than is shown tells whether a next page exists.
  return stateful({ offset: 0, error: "", items: await load(size + 1, 0) }, (state, redraw) => {
    /** @type {(text: string, offset: number) => unknown} */
    const button = (text, offset) => html`<button @click=${() => turn(offset)}>${text} ${noun}</button>`;
    /** @param {number} offset */
    async function turn(offset) {
      try {
        Object.assign(state, { items: await load(size + 1, offset), offset, error: "" });
      } catch (error) {
        state.error = /** @type {Error} */ (error).message;
      }
      redraw();
    }
    const { offset, items } = state;
    const shown = items.slice(0, size);
    const controls = html`<div class="paging">
      ${offset > 0 ? button("Previous", offset - size) : nothing}
      <span class="quiet" role="status">${offset + 1} to ${offset + shown.length}</span>
      ${items.length > size ? button("Next", offset + size) : nothing}
    </div>`;
    return html`${draw(shown)}${offset > 0 || items.length > size ? controls : nothing}<p class="error" role="alert">${state.error}</p>`;
  });
}

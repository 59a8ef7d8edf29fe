// @ts-check
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";

/** As many as style.css has. */
const CLOTHS = 8;
const LONG_TITLE = 32;

/**
 * A cloth binding made from the title, which the real cover hides once it has loaded.
 * @param {{title: string, coverUrl: string | null, author: {name: string} | null}} book
 */
export function cover({ title, coverUrl, author }) {
  const image = html`<img alt="" loading="lazy" referrerpolicy="no-referrer"
    @load=${check} @error=${check} src=${coverUrl} />`;
  return keyed(
    `${title} ${coverUrl}`,
    html`<div class="cover cloth-${cloth(title)}" aria-hidden="true">
      <b class=${title.length > LONG_TITLE ? "long" : nothing} dir="auto">${title}</b>
      <i dir="auto">${author?.name}</i>
      ${coverUrl ? image : nothing}
    </div>`,
  );
}

/** @param {Event} event Some hosts answer for a missing cover with a single pixel. */
function check(event) {
  const image = /** @type {HTMLImageElement} */ (event.target);
  if (image.naturalWidth > 1) {
    image.parentElement?.classList.add("pictured");
  } else {
    image.remove();
  }
}

/** @param {string} title */
function cloth(title) {
  return [...title].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 9973, 0) % CLOTHS;
}

// @ts-check
import { h } from "../dom.js";

/** As many as style.css has. */
const CLOTHS = 8;
const LONG_TITLE = 32;

/**
 * A cloth binding made from the title, which the real cover hides once it has loaded.
 * @param {{title: string, coverUrl?: string, author?: {name: string}}} book
 */
export function cover({ title, coverUrl, author }) {
  const binding = h(
    "div",
    { class: `cover cloth-${cloth(title)}`, "aria-hidden": "true" },
    h("b", { class: title.length > LONG_TITLE && "long", dir: "auto" }, title),
    h("i", { dir: "auto" }, author?.name),
  );
  if (coverUrl) {
    /** @type {HTMLImageElement} */
    const image = h("img", {
      alt: "",
      loading: "lazy",
      referrerpolicy: "no-referrer",
      // Some hosts answer for a missing cover with a single pixel.
      load: () => (image.naturalWidth > 1 ? binding.classList.add("pictured") : image.remove()),
      error: () => image.remove(),
      src: coverUrl,
    });
    binding.append(image);
  }
  return binding;
}

/** @param {string} title */
function cloth(title) {
  return [...title].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 9973, 0) % CLOTHS;
}

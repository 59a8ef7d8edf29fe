// @ts-check
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { until } from "lit-html/directives/until.js";
import { download } from "../api.js";
import { fragment } from "../http.js";
import { shownUser } from "../session.js";

/** As many as style.css has. */
const CLOTHS = 8;
const LONG_TITLE = 32;
const MAX_KEPT_IMAGES = 300;

fragment(`fragment CoverImages on Cover { url smallUrl uploaded }`);

/** The images that the server's content shows. Their bindings must not show through when the script takes over. */
const serversImages = new Map(
  [...document.querySelectorAll(".cover img")].map((image) => [
    image.getAttribute("src"),
    /** @type {HTMLImageElement} */ (image),
  ]),
);
/** @type {Map<string, Promise<string | typeof nothing>>} Blobs, by the address that they were fetched from. */
const fetched = new Map();

/**
 * A cloth binding made from the title, which the real cover hides once it has loaded.
 * @param {{title: string, cover: Api.CoverImagesFragment | null, author?: {name: string} | null}} book
 * @param {"url" | "smallUrl"} [size]
 */
export function cover({ title, cover: images, author }, size = "smallUrl") {
  const address = images?.[size];
  const isShown = (serversImages.get(address ?? "")?.naturalWidth ?? 0) > 1;
  // An image element sends no token, which a private catalogue needs.
  const needsToken = address && images.uploaded && shownUser() && document.body.hasAttribute("data-private");
  const image = html`<img alt="" loading=${isShown ? "eager" : "lazy"} referrerpolicy="no-referrer"
    @load=${check} @error=${check} src=${needsToken ? until(blobOf(address), nothing) : address} />`;
  return keyed(
    `${title} ${address}`,
    html`<div class="cover cloth-${cloth(title)}${isShown ? " pictured" : ""}" aria-hidden="true">
      <b class=${title.length > LONG_TITLE ? "long" : nothing} dir="auto">${title}</b>
      <i dir="auto">${author?.name}</i>
      ${address ? image : nothing}
    </div>`,
  );
}

/** Drops what was fetched with the former user's token. */
export function forgetImages() {
  for (const address of fetched.keys()) forget(address);
}

/** @param {string} address */
function blobOf(address) {
  const blob =
    fetched.get(address) ??
    download(address).then(URL.createObjectURL, () => {
      fetched.delete(address);
      return nothing;
    });
  // The one that was used last goes to the end, so the first is the one to drop.
  fetched.delete(address);
  fetched.set(address, blob);
  if (fetched.size > MAX_KEPT_IMAGES) forget([...fetched.keys()][0]);
  return blob;
}

/** @param {string} address */
function forget(address) {
  fetched.get(address)?.then((blob) => blob === nothing || URL.revokeObjectURL(blob));
  fetched.delete(address);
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

/** @param {string} title The server's ShownBook chooses the same one. */
function cloth(title) {
  return [...title].reduce((hash, letter) => (hash * 31 + (letter.codePointAt(0) ?? 0)) % 9973, 0) % CLOTHS;
}

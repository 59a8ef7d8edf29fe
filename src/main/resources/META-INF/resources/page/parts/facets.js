// @ts-check
// The filters of the catalogue. Each is a parameter of the address, and a group of boxes with counts.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { repeat } from "lit-html/directives/repeat.js";
import { controlOf } from "../dom.js";
import { go } from "../router.js";
import { changed } from "./paging.js";

/** @typedef {{value: string, label: string, count: number}} FacetValue */

/** A facet without a list filter takes one value at a time. */
const FACETS = [
  { name: "genre", title: "Genre", list: "genres" },
  { name: "author", title: "Author", list: "authorIds" },
  { name: "language", title: "Language", list: "languages" },
  { name: "format", title: "Format", list: "formats" },
  { name: "publisher", title: "Publisher", list: "publishers" },
  { name: "series", title: "Series" },
  { name: "decade", title: "Decade" },
];

export const FACET_FIELDS = FACETS.map(
  ({ name }) => `${name}: facet(by: ${name.toUpperCase()}, limit: 6) { value label count }`,
).join(" ");

/**
 * @param {URLSearchParams} query
 * @returns {Record<string, unknown>} a BookFilter
 */
export function filterOf(query) {
  const lists = FACETS.filter(({ name, list }) => list && query.has(name));
  const decade = Number.parseInt(query.get("decade") ?? "", 10);
  return {
    ...Object.fromEntries(lists.map(({ name, list }) => [list, query.getAll(name)])),
    ...(query.has("series") && { series: query.get("series") }),
    ...(Number.isInteger(decade) && { publishedFrom: decade, publishedTo: decade + 9 }),
    ...(query.has("inStock") && { inStock: true }),
  };
}

/**
 * @param {URLSearchParams} query
 * @param {Record<string, FacetValue[]>} counts by the name of each facet
 * @param {boolean} exact false if some of the counts are estimates
 */
export function facetPanel(query, counts, exact) {
  const filters = Object.keys(filterOf(query)).length;
  const none = Object.fromEntries([...FACETS.map(({ name }) => name), "inStock"].map((name) => [name, ""]));
  const stock = (/** @type {boolean} */ on) => ({ inStock: on ? "true" : "" });
  return html`<details class="facets" ?open=${matchMedia("(min-width: 44rem)").matches}>
    <summary>Filters</summary>
    ${filters ? html`<p><a href=${changed(query, none)}>Clear all filters</a></p>` : nothing}
    ${box(query, "In stock", query.has("inStock"), stock)}
    ${FACETS.map((facet) => group(query, facet, counts[facet.name]))}
    ${exact ? nothing : html`<p class="quiet">With this many books, some counts are estimates.</p>`}
  </details>`;
}

/**
 * @param {URLSearchParams} query
 * @param {(typeof FACETS)[number]} facet
 * @param {FacetValue[]} values
 */
function group(query, { name, title, list }, values) {
  const boxes = repeat(
    values,
    ({ value }) => value,
    ({ value, label, count }) => {
      const others = query.getAll(name).filter((chosen) => !isSame(chosen, value));
      const text = html`<span dir="auto">${label}</span> <small class="quiet">${count.toLocaleString("en")}</small>`;
      return box(query, text, others.length < query.getAll(name).length, (on) => ({
        [name]: [...(list ? others : []), on ? value : ""],
      }));
    },
  );
  return values.length ? html`<fieldset><legend>${title}</legend>${boxes}</fieldset>` : nothing;
}

/**
 * @param {URLSearchParams} query
 * @param {unknown} text
 * @param {boolean} checked
 * @param {(checked: boolean) => Record<string, string | string[]>} parameters
 */
function box(query, text, checked, parameters) {
  const change = (/** @type {Event} */ event) =>
    go(changed(query, parameters(controlOf(event).checked)), { inPlace: true });
  return html`<label class="check">
    <input type="checkbox" .checked=${live(checked)} @change=${change} />${text}
  </label>`;
}

/** @type {(one: string, other: string) => boolean} Filters ignore case and accents. */
function isSame(one, other) {
  return one.localeCompare(other, "en", { sensitivity: "base" }) === 0;
}

// @ts-check
// The filters of the catalogue. Each is a parameter of the address, and a group of boxes with counts.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { repeat } from "lit-html/directives/repeat.js";
import { controlOf } from "../dom.js";
import { FORMATS } from "../editing/book-fields.js";
import { RENAMES } from "../editing/bulk-changes.js";
import { fragment } from "../http.js";
import { go } from "../router.js";
import { changed } from "./paging.js";

/** @typedef {Api.FacetsFragment["genre"][number]} FacetValue */

/** @type {{name: keyof Api.FacetsFragment, title: string, list?: string}[]} Without a list filter, it takes one value. */
const FACETS = [
  { name: "genre", title: "Genre", list: "genres" },
  { name: "author", title: "Author", list: "authorIds" },
  { name: "language", title: "Language", list: "languages" },
  { name: "format", title: "Format", list: "formats" },
  { name: "publisher", title: "Publisher", list: "publishers" },
  { name: "series", title: "Series" },
  { name: "decade", title: "Decade" },
];

fragment(`fragment Count on FacetValue { value label count }`);
fragment(`fragment Facets on BrowseResult {
  genre: facet(by: GENRE, limit: 6) { ...Count } author: facet(by: AUTHOR, limit: 6) { ...Count }
  language: facet(by: LANGUAGE, limit: 6) { ...Count } format: facet(by: FORMAT, limit: 6) { ...Count }
  publisher: facet(by: PUBLISHER, limit: 6) { ...Count } series: facet(by: SERIES, limit: 6) { ...Count }
  decade: facet(by: DECADE, limit: 6) { ...Count } }`);

/** @type {(query: URLSearchParams) => Api.BookFilter} A value that the API would refuse is left out. */
export function filterOf(query) {
  /** @param {string} name */
  const valuesOf = (name) =>
    name === "format"
      ? FORMATS.filter((format) => query.getAll(name).some((given) => isSame(given, format)))
      : query.getAll(name);
  const lists = FACETS.filter(({ name, list }) => list && valuesOf(name).length > 0);
  const decade = /^-?\d{1,4}$/.test(query.get("decade") ?? "") ? Number(query.get("decade")) : null;
  return {
    ...Object.fromEntries(lists.map(({ name, list }) => [list, valuesOf(name)])),
    ...(query.has("series") && { series: query.get("series") }),
    ...(decade !== null && { publishedFrom: decade, publishedTo: decade + 9 }),
    ...(query.has("inStock") && { inStock: true }),
  };
}

/**
 * @param {URLSearchParams} query
 * @param {Api.FacetsFragment} counts
 * @param {boolean} exact false if some of the counts are estimates
 * @param {boolean} mayRename
 */
export function facetPanel(query, counts, exact, mayRename) {
  const { publishedTo: _, ...chosen } = filterOf(query);
  const filters = Object.values(chosen).flat().length;
  const none = Object.fromEntries([...FACETS.map(({ name }) => name), "inStock"].map((name) => [name, ""]));
  const stock = (/** @type {boolean} */ on) => ({ inStock: on ? "true" : "" });
  return html`<details id="facets" class="facets" ?open=${matchMedia("(min-width: 44rem)").matches}>
    <summary>Filters${filters ? html` <strong>(${filters} on)</strong>` : nothing}</summary>
    ${filters ? html`<p><a href=${changed(query, none)}>Clear all filters</a></p>` : nothing}
    ${box(query, "In stock", query.has("inStock"), stock)}
    ${FACETS.map((facet) => group(query, facet, counts[facet.name], mayRename && facet.name in RENAMES))}
    ${exact ? nothing : html`<p class="quiet">With this many books, some counts are estimates.</p>`}
  </details>`;
}

/**
 * @param {URLSearchParams} query
 * @param {(typeof FACETS)[number]} facet
 * @param {FacetValue[]} values
 * @param {boolean} mayRename
 */
function group(query, { name, title, list }, values, mayRename) {
  const boxes = repeat(
    values,
    ({ value }) => value,
    ({ value, label, count }) => {
      const others = query.getAll(name).filter((chosen) => !isSame(chosen, value));
      const text = html`<span dir="auto">${label}</span> <small class="quiet">${count.toLocaleString("en")}</small>`;
      const isChosen = others.length < query.getAll(name).length;
      const rename = new URLSearchParams({ rename: name, [name]: value });
      return [
        box(query, text, isChosen, (on) => ({ [name]: [...(list ? others : []), on ? value : ""] })),
        isChosen && mayRename ? html`<a href="/bulk-edit?${rename}" aria-label="Rename ${label}">Rename</a>` : nothing,
      ];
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

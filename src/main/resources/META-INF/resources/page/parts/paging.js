// @ts-check
import { html, nothing } from "lit-html";

/**
 * The page that the address asks for.
 * @param {URLSearchParams} query
 * @param {number} size
 */
export function paging(query, size) {
  const asked = query.get("page") ?? "";
  const number = /^[1-9]\d{0,6}$/.test(asked) ? Number(asked) : 1;
  /** @type {(page: number, text: string) => unknown} */
  const link = (page, text) => html`<a href=${changed(query, { page: String(page) })}>${text}</a>`;

  return {
    /** One more than is shown, which tells whether a next page exists. */
    variables: { limit: size + 1, offset: (number - 1) * size },
    /** @type {<Item>(fetched: Item[]) => Item[]} */
    shown: (fetched) => fetched.slice(0, size),
    /** @param {unknown[]} fetched */
    links: (fetched) =>
      number > 1 || fetched.length > size
        ? html`<nav class="paging" aria-label="Pages">
            ${number > 1 ? link(number - 1, "Previous") : nothing}
            <span class="quiet">Page ${number}</span>
            ${fetched.length > size ? link(number + 1, "Next") : nothing}
          </nav>`
        : nothing,
  };
}

/**
 * The present address with other parameters, and back on the first page unless they name one.
 * @param {URLSearchParams} query
 * @param {Record<string, string | string[]>} parameters An empty value removes its parameter.
 */
export function changed(query, parameters) {
  const target = new URLSearchParams(query);
  for (const [name, values] of Object.entries({ page: "", after: "", before: "", ...parameters })) {
    target.delete(name);
    for (const value of [values].flat().filter(Boolean)) target.append(name, value);
  }
  return `${location.pathname}${target.size ? "?" : ""}${target}`;
}

// @ts-check
import { h } from "../dom.js";

/**
 * The page that the address asks for.
 * @param {URLSearchParams} query
 * @param {number} size
 */
export function paging(query, size) {
  const asked = query.get("page") ?? "";
  const number = /^[1-9]\d{0,6}$/.test(asked) ? Number(asked) : 1;

  /**
   * @param {number} page
   * @param {string} text
   */
  function link(page, text) {
    const target = new URLSearchParams(query);
    target.set("page", String(page));
    return h("a", { href: `?${target}` }, text);
  }

  return {
    size,
    /** One more than is shown, which tells whether a next page exists. */
    variables: { limit: size + 1, offset: (number - 1) * size },
    /** @param {unknown[]} fetched */
    links: (fetched) =>
      (number > 1 || fetched.length > size) &&
      h(
        "nav",
        { class: "paging", "aria-label": "Pages" },
        number > 1 && link(number - 1, "Previous"),
        h("span", { class: "quiet" }, `Page ${number}`),
        fetched.length > size && link(number + 1, "Next"),
      ),
  };
}

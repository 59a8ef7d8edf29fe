// @ts-check
// Where the user was in a view. It is kept in the history, so that Back and a reload return there.

/**
 * @typedef {object} Place
 * @property {number} scroll
 * @property {string[]} open the ids of the panels that were open
 * @property {{href: string, top: number, focused: boolean}} [link] one that was in view. What is above it may change.
 */

/** @param {Element | null} [followed] the link that is being followed */
export function rememberPlace(followed = document.activeElement) {
  const visible = links().filter(isInView);
  const link = visible.find((one) => one === followed) ?? (scrollY > 0 ? visible[0] : undefined);
  /** @type {Place} */
  const place = {
    scroll: scrollY,
    open: [...document.querySelectorAll("main details[id][open]")].map(({ id }) => id),
    link: link && { href: link.href, top: link.getBoundingClientRect().top, focused: link === followed },
  };
  history.replaceState(place, "");
}

/** Returns whether it has placed the focus. */
export function returnToPlace() {
  /** @type {Partial<Place>} */
  const { scroll = 0, open = [], link } = history.state ?? {};
  for (const id of open) document.getElementById(id)?.setAttribute("open", "");
  scrollTo(0, scroll);
  if (!link) return false;
  const distance = (/** @type {Element} */ one) => one.getBoundingClientRect().top - link.top;
  const [found] = links()
    .filter(({ href }) => href === link.href)
    .sort((one, other) => Math.abs(distance(one)) - Math.abs(distance(other)));
  if (!found) return false;
  scrollBy(0, distance(found));
  if (link.focused) found.focus({ preventScroll: true });
  return link.focused;
}

function links() {
  return /** @type {HTMLAnchorElement[]} */ ([...document.querySelectorAll("main a[href]")]);
}

/** @param {Element} element */
function isInView(element) {
  const { top, bottom, height } = element.getBoundingClientRect();
  return height > 0 && bottom > 0 && top < innerHeight && element.checkVisibility();
}

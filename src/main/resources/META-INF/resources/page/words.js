// @ts-check
// The API's values as people read them.

/**
 * @param {number} number
 * @param {string} noun one whose plural adds an s
 */
export function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/** @param {string} constant such as SERIES_POSITION */
export function label(constant) {
  const words = constant[0] + constant.slice(1).toLowerCase().replaceAll("_", " ");
  return words.replace(/\b(isbn|sku|url)\b/i, (initials) => initials.toUpperCase());
}

/** @param {number} number */
export function year(number) {
  return number < 0 ? `${-number} BCE` : String(number);
}

/** @param {string} date "1983", "1983-04", "1983-04-21" or "-0720" */
export function partialDate(date) {
  const [, years, month, dayOfMonth] = /^(-?\d+)(?:-(\d+))?(?:-(\d+))?/.exec(date) ?? [];
  const monthName = month && new Date(2000, +month - 1).toLocaleString("en", { month: "long" });
  return [dayOfMonth && +dayOfMonth, monthName, year(+years)].filter(Boolean).join(" ");
}

/** @param {string} tag */
export function language(tag) {
  try {
    return new Intl.DisplayNames("en", { type: "language" }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}

/** @param {string} time as ISO 8601 */
export function moment(time) {
  return new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}

/** @param {string} format a BookFormat */
export function formatLabel(format) {
  return format === "EBOOK" ? "E-book" : label(format);
}

/** @param {string} time as ISO 8601. The day is that of the reader's own time zone. */
export function day(time) {
  return new Date(time).toLocaleDateString("en-GB", { dateStyle: "long" });
}

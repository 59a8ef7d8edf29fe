// @ts-check
// The tables of latency against the catalogue's size.
import { judged, number, table } from "./format.js";

/** @typedef {import("../parts/growth.js").Comparison} Comparison */

/** @type {(comparison: Comparison) => boolean} */
const met = ({ ratio, target }) => !Number.isFinite(target) || ratio <= target;

/** @type {(comparisons: Comparison[]) => string} */
const details = (comparisons) =>
  table(
    ["case", "p50 ms", "ratio", "at most", "p90 ms", "items in an answer"],
    comparisons.map((comparison) => {
      const { name, small, large, ratio, target } = comparison;
      const goal = Number.isFinite(target) ? `${target}` : "none";
      /** @type {(figure: keyof typeof small, decimals: number) => string} */
      const both = (figure, decimals) => `${number(small[figure], decimals)} → ${number(large[figure], decimals)}`;
      return [name, both("p50Ms", 2), judged(ratio, met(comparison)), goal, both("p90Ms", 2), both("items", 1)];
    }),
  );

/** @type {(pages: Comparison[]) => string} */
const matrix = (pages) =>
  table(
    ["ratio for a deep page", ...new Set(pages.map(({ order }) => `${order}`))],
    [...Map.groupBy(pages, ({ filter }) => `${filter}`)].map(([filter, row]) => [
      filter,
      ...row.map((page) => judged(page.ratio, met(page))),
    ]),
  );

/** @type {(comparisons: Comparison[], sizes: number[], errors: number) => string} */
export function growthReport(comparisons, [small, large], errors) {
  const pages = comparisons.filter(({ order }) => order);
  const misses = comparisons.filter((comparison) => !met(comparison));
  return [
    "## Growth",
    `Latency on one connection, from ${number(small)} to ${number(large)} books. Ratios are of the medians. ` +
      `${misses.length} of ${comparisons.length} cases miss their target, and ${errors} requests failed.`,
    details(comparisons.filter(({ order }) => !order)),
    ...(pages.length ? [matrix(pages)] : []),
    ...(misses.length ? ["### Misses", details(misses)] : []),
  ].join("\n\n");
}

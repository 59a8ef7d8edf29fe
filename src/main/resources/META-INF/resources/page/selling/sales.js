// @ts-check
// One month's sales by day, its best sellers, and the books that are low in stock.
import { html, nothing } from "lit-html";
import { download, graphql } from "../api.js";
import { saveFile } from "../dom.js";
import { actionButton, buttons } from "../parts/forms.js";
import { loadCurrencies, money } from "../parts/money.js";
import { desk } from "../parts/notices.js";
import { paging } from "../parts/paging.js";
import { facts, table } from "../parts/table.js";
import { partialDate } from "../words.js";

const LOW_STOCK = 2;
const SALES = `query Sales($from: DateTime!, $to: DateTime!, $low: Int, $limit: Int, $offset: Int) {
  days: sales(from: $from, to: $to, by: DAY, limit: 100) { label quantity }
  totals: sales(from: $from, to: $to, by: MONTH) { quantity revenueCents currency }
  best: sales(from: $from, to: $to, by: BOOK, limit: 10) { label quantity revenueCents currency book { id stock } }
  low: books(filter: {maxStock: $low}, orderBy: TITLE_ASC, limit: $limit, offset: $offset) { id title stock available } }`;

/** @type {import("../router.js").View} */
export async function salesView({ query }) {
  const [{ timeZone }] = await Promise.all([graphql(`query TimeZone { timeZone }`), loadCurrencies()]);
  const asked = query.get("month") ?? "";
  const month = /^[2-8]\d{3}-(0[1-9]|1[0-2])$/.test(asked) ? asked : wallClock(Date.now(), timeZone).slice(0, 7);
  const period = { from: startOf(month, timeZone), to: startOf(shifted(month, 1), timeZone) };
  const page = paging(query, 20);
  const { days, totals, best, low } = await graphql(SALES, { ...period, low: LOW_STOCK, ...page.variables });

  const bestRows = (best ?? []).map((total) => [
    total.book ? html`<a href="/books/${total.book.id}" dir="auto">${total.label}</a>` : total.label,
    total.quantity,
    revenueOf(total),
    total.book?.stock,
  ]);
  const lowRows = page
    .shown(low)
    .map(({ id, title, stock, available }) => [html`<a href="/books/${id}" dir="auto">${title}</a>`, stock, available]);
  const link = (/** @type {string} */ other) => html`<a href="/sales?month=${other}">${partialDate(other)}</a>`;
  const exportMonth = async () =>
    saveFile(await download(`/api/export/movements?${new URLSearchParams(period)}`), `movements-${month}.csv`);
  return desk(
    `Sales in ${partialDate(month)}`,
    html`<nav class="paging" aria-label="Months">${link(shifted(month, -1))}${link(shifted(month, 1))}</nav>`,
    facts(
      [
        ["Sold", (totals ?? []).reduce((sum, { quantity }) => sum + quantity, 0)],
        ["Revenue", (totals ?? []).map(revenueOf).filter(Boolean).join(" and ")],
      ],
      "tally",
    ),
    chart(month, days ?? []),
    html`<h2>Best sellers</h2>`,
    bestRows.length
      ? table("Best sellers", ["Book", "Sold", "Revenue", "In stock"], bestRows)
      : html`<p class="quiet">Nothing was sold.</p>`,
    html`<h2>Low in stock</h2>`,
    lowRows.length
      ? table("Low in stock", ["Book", "In stock", "Available"], lowRows)
      : html`<p class="quiet">No book has a stock of ${LOW_STOCK} or less.</p>`,
    page.links(low),
    buttons(
      actionButton("Export this month's movements", exportMonth),
      html`<a href="/labels">Print labels of the newest copies</a>`,
    ),
  );
}

/** @type {(total: {revenueCents: number, currency: string | null}) => string} */
function revenueOf({ revenueCents, currency }) {
  return currency ? money(revenueCents, currency) : "";
}

/** @type {(month: string, totals: {label: string, quantity: number}[]) => unknown} */
function chart(month, totals) {
  const length = new Date(Date.parse(`${shifted(month, 1)}-01`) - 1).getUTCDate();
  const sold = Array.from({ length }, (_, index) =>
    totals
      .filter(({ label }) => Number(label.slice(-2)) === index + 1)
      .reduce((sum, { quantity }) => sum + quantity, 0),
  );
  const most = Math.max(1, ...sold);
  const bars = sold.map(
    (quantity, index) => html`<li>
    <small>${quantity}</small> <span class="unseen">sold on day</span>
    <i .style=${`--share: ${Math.max(0, quantity) / most}`}></i> ${index + 1}
  </li>`,
  );
  return totals.length ? html`<h2>By day</h2><ol class="chart days" aria-label="Sold by day">${bars}</ol>` : nothing;
}

/** @type {(month: string, by: number) => string} */
function shifted(month, by) {
  return new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)) - 1 + by)).toISOString().slice(0, 7);
}

/** @type {(time: number, timeZone: string) => string} Swedish writes dates as ISO 8601 does. */
function wallClock(time, timeZone) {
  return new Date(time).toLocaleString("sv", { timeZone }).replace(" ", "T");
}

/** @type {(month: string, timeZone: string) => string} The second step corrects for a change of the offset in between. */
function startOf(month, timeZone) {
  const midnight = Date.parse(`${month}-01T00:00:00Z`);
  const step = (/** @type {number} */ guess) => guess + midnight - Date.parse(`${wallClock(guess, timeZone)}Z`);
  return new Date(step(step(midnight))).toISOString();
}

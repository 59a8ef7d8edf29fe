// @ts-check
// The till: a basket that is filled by scanning, and then sold or taken back.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { repeat } from "lit-html/directives/repeat.js";
import { graphql, mutate } from "../api.js";
import { controlOf, stateful } from "../dom.js";
import { fragment } from "../http.js";
import { buttons, form } from "../parts/forms.js";
import { currencyOf, loadCurrencies, money } from "../parts/money.js";
import { desk } from "../parts/notices.js";
import { amountText, minorUnits, wholeNumber } from "../parts/numbers.js";
import { scanField } from "../parts/scan-field.js";
import { table } from "../parts/table.js";
import { count } from "../words.js";

/**
 * @typedef {object} Line
 * @property {Api.TillBookFragment} book
 * @property {Api.TillCopyFragment | null} copy
 * @property {string} currency
 * @property {string} quantity as typed
 * @property {string} price as typed
 */

fragment(`fragment TillCopy on Copy { id barcode status priceCents currency }`);
fragment(
  `fragment TillBook on Book { id title stock priceCents currency copies(status: AVAILABLE, limit: 2) { ...TillCopy } }`,
);
const FIND = `query TillItem($code: String!) { copy: copyByBarcode(barcode: $code) { ...TillCopy book { ...TillBook } }
  byIsbn: bookByIsbn(isbn: $code) { __typename ...TillBook }
  bySku: booksByIdentifier(scheme: "sku", value: $code, limit: 1) { ...TillBook } }`;
const SELL = `mutation Sell($changes: [StockChange!]!, $kind: MovementKind, $key: String) {
  result: adjustStock(changes: $changes, kind: $kind, idempotencyKey: $key) { ...Errors } }`;

/** @type {import("../router.js").View} */
export async function tillView({ signal }) {
  await loadCurrencies();
  const basket = { lines: /** @type {Line[]} */ ([]), answer: "", missed: /** @type {string[]} */ ([]) };
  let redraw = () => {};
  /** @param {Partial<typeof basket>} values */
  function update(values) {
    Object.assign(basket, values);
    redraw();
  }

  /** @param {string} code */
  async function add(code) {
    const line = await lineFor(code);
    const same = basket.lines.find(({ book, copy }) => book.id === line.book.id && copy?.id === line.copy?.id);
    if (same?.copy) throw new Error("This copy is already in the basket.");
    if (same) same.quantity = String((Number(same.quantity) || 0) + 1);
    update({ lines: same ? basket.lines : [...basket.lines, line], answer: line.book.title });
  }
  const scans = scanField(
    "Scan an ISBN, a SKU or a copy",
    add,
    (code, error) => update({ answer: "", missed: [...basket.missed, `${code} was not added. ${error.message}`] }),
    signal,
  );

  /** @type {import("../parts/forms.js").Action} */
  async function finish(_, { button, key }) {
    if (!button) return scans.focus();
    const kind = button === "sell" ? "SALE" : "RETURN";
    await scans.inTurn(async () => {
      if (basket.lines.length === 0) throw new Error("The basket is empty.");
      await mutate(SELL, { changes: basket.lines.map((line) => changeOf(line, kind)), kind, key });
      const items = count(
        basket.lines.reduce((sum, line) => sum + Number(line.quantity), 0),
        "item",
      );
      const answer = `${kind === "SALE" ? "Sold" : "Taken back"}: ${items} for ${totalOf(basket.lines)}.`;
      update({ lines: [], missed: [], answer });
    });
    scans.focus();
  }

  /** @param {Line} line */
  function rowOf(line) {
    const { title } = line.book;
    /** @type {(name: "quantity" | "price", label: string) => unknown} */
    const input = (
      name,
      label,
    ) => html`<input inputmode="decimal" aria-label="${label} of ${title}" .value=${live(line[name])}
      @input=${(/** @type {Event} */ event) => Object.assign(line, { [name]: controlOf(event).value }) && redraw()} />`;
    function remove() {
      update({ lines: basket.lines.filter((other) => other !== line) });
      scans.focus();
    }
    return [
      html`<span dir="auto">${title}</span> <small class="quiet">${line.copy?.barcode}</small>`,
      line.copy ? "1" : input("quantity", "Quantity"),
      [input("price", "Price"), ` ${line.currency}`],
      html`<button type="button" aria-label="Remove ${title}" @click=${remove}>Remove</button>`,
    ];
  }

  const content = stateful({}, (_, draw) => {
    redraw = draw;
    const { lines, answer, missed } = basket;
    // Enter in a price presses the first button, which must neither sell nor take back.
    const controls = html`<button hidden></button>
      <div class="basket" ?data-unsaved=${lines.length > 0}>
        ${lines.length ? table("Basket", ["Book", "Quantity", "Price of one", "Action"], lines.map(rowOf)) : nothing}
      </div>
      <p class="total">Total: ${totalOf(lines)}</p>
      ${buttons(html`<button class="primary" value="sell">Sell</button>`, html`<button value="return">Take back</button>`)}`;
    return html`${scans.control({ button: "Add" })}
      <p class="answer" role="status" dir="auto">${answer}</p>
      <div role="alert">${repeat(missed, (message) => html`<p class="error">${message}</p>`)}</div>
      ${form(finish, controls)}`;
  });
  return desk("Till", content);
}

/** @type {(code: string) => Promise<Line>} */
async function lineFor(code) {
  const found = await graphql(FIND, { code });
  const book = found.copy?.book ?? (found.byIsbn.__typename === "Book" ? found.byIsbn : found.bySku[0]);
  if (!book) throw new Error("No book or copy has this code.");
  const hasOnlyCopies = !found.copy && !book.stock && book.copies.length > 0;
  if (hasOnlyCopies && book.copies.length > 1)
    throw new Error(`“${book.title}” has several copies. Scan the copy's own label.`);
  const copy = found.copy ?? (hasOnlyCopies ? book.copies[0] : null);
  const priced = copy?.priceCents == null ? book : copy;
  const { code: currency, decimals } = currencyOf(priced.currency);
  return { book, copy, currency, quantity: "1", price: amountText(priced.priceCents, decimals) };
}

/** @type {(line: Line, kind: Api.MovementKind) => Api.StockChange} */
function changeOf({ book, copy, currency, quantity, price }, kind) {
  const number = wholeNumber(quantity, "quantity") ?? 0;
  const unitPriceCents = minorUnits(price, currencyOf(currency).decimals, "price");
  if (number < 1 || unitPriceCents === null) throw new Error(`“${book.title}” needs a price, and a quantity from 1.`);
  return { bookId: book.id, copyId: copy?.id, delta: kind === "SALE" ? -number : number, unitPriceCents };
}

/** @param {Line[]} lines */
function totalOf(lines) {
  /** @type {Map<string, number>} */
  const sums = new Map();
  for (const { currency, quantity, price } of lines) {
    const one = Math.round(Number(price.replace(",", ".")) * 10 ** currencyOf(currency).decimals);
    sums.set(currency, (sums.get(currency) ?? 0) + (one * Number(quantity) || 0));
  }
  return [...sums].map(([currency, sum]) => money(sum, currency)).join(" and ") || money(0, null);
}

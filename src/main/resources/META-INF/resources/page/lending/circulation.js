// @ts-check
// What a scan at the desk means, and what it does. It knows nothing of the screen.
import { graphql, mutate } from "../api.js";
import { detailsOf, fragment, Refusal } from "../http.js";
import { count, partialDate } from "../words.js";

/**
 * @typedef {Api.DeskBorrowerFragment} Borrower
 * @typedef {Api.DeskCopyFragment} Copy
 * @typedef {() => Promise<string>} Step It gives the answer to show.
 *
 * @typedef {object} Desk
 * @property {Borrower | null} borrower whom the scanned books are lent to
 * @property {(question: string, choices: [text: string, step: Step][]) => Promise<string>} ask runs the chosen step
 */

/** The server did not say whether it has lent the copy. */
export class LoanUnconfirmed extends Error {}

/** Colophon's own numbers, which the copies of a library without labels have. */
const GENERATED_BARCODE = /^2\d{7}$/;

fragment(`fragment DeskBorrower on Borrower { id name card group isActive }`);
fragment(`fragment DeskCopy on Copy { barcode status book { title } loan { borrower { id name } } }`);
fragment(`fragment DeskBook on Book { id title author { name } }`);
const MEANINGS = `query DeskScan($code: String!) { borrower: borrowerByCard(card: $code) { ...DeskBorrower }
  copy: copyByBarcode(barcode: $code) { ...DeskCopy } book: bookByIsbn(isbn: $code) { __typename ...DeskBook } }`;
const SIMILAR = `query DeskSearch($code: String!) {
  borrowers(name: $code, limit: 8) { ...DeskBorrower } search(term: $code, limit: 5) { ...DeskBook } }`;
const COPIES = `query DeskCopies($id: ID!) { book(id: $id) {
  free: copies(status: AVAILABLE, limit: 100) { ...DeskCopy } out: copies(status: ON_LOAN, limit: 100) { ...DeskCopy } } }`;
const OVERDUE = `query DeskOverdue($id: ID!) { loans(filter: {borrowerId: $id, overdue: true}, first: 0) { totalCount } }`;
const CHECK_OUT = `mutation CheckOut($barcode: String!, $card: String!) {
  result: checkOut(barcode: $barcode, card: $card) { ... on Loan { dueOn } ...Errors } }`;
const CHECK_IN = `mutation CheckIn($barcode: String!) { checkIn(barcode: $barcode) { __typename } }`;
const FROM_STOCK = `mutation CopyFromStock($id: ID!) { result: copyFromStock(bookId: $id) { ... on Copy { ...DeskCopy } ...Errors } }`;

/** @type {(desk: Desk, code: string) => Promise<string>} */
export async function handleScan(desk, code) {
  const { borrower, copy, book } = await graphql(MEANINGS, { code });
  if (borrower && copy) {
    return desk.ask(`${code} is both a card and a book. Which is it?`, [
      [`The card of ${borrower.name}`, () => choose(desk, borrower)],
      [`The book “${copy.book.title}”`, () => handleCopy(desk, copy)],
    ]);
  }
  if (borrower) return choose(desk, borrower);
  if (copy) return handleCopy(desk, copy);
  if (book.__typename === "Book") return handleBook(desk, book);
  return handleText(desk, code);
}

/** @type {(desk: Desk, text: string) => Promise<string>} A number that is unknown is not guessed at. */
async function handleText(desk, text) {
  const found = /\p{L}{2}/u.test(text) ? await graphql(SIMILAR, { code: text }) : null;
  const borrowers = found?.borrowers ?? [];
  const books = found?.search ?? [];
  if (borrowers.length + books.length === 0) throw new Error("No card or book matches this.");
  if (borrowers.length === 1 && books.length === 0) return choose(desk, borrowers[0]);
  return desk.ask("Which do you mean?", [
    ...borrowers.map((one) =>
      choice([one.name, one.group, `card ${one.card}`].filter(Boolean).join(", "), () => choose(desk, one)),
    ),
    ...books.map((one) =>
      choice([`“${one.title}”`, one.author?.name].filter(Boolean).join(" by "), () => handleBook(desk, one)),
    ),
  ]);
}

/** @type {(desk: Desk, borrower: Borrower) => Promise<string>} */
async function choose(desk, borrower) {
  desk.borrower = borrower;
  const overdue = (await graphql(OVERDUE, { id: borrower.id })).loans?.totalCount;
  const note = overdue ? ` They have ${count(overdue, "overdue book")}.` : "";
  return borrower.isActive
    ? `Scan the books for ${borrower.name}.${note}`
    : `${borrower.name} may not borrow at present.`;
}

/** @type {(desk: Desk, copy: Copy) => Promise<string>} */
async function handleCopy({ borrower, ask }, copy) {
  const holder = copy.loan?.borrower;
  if (!borrower) return takeBack(copy);
  if (!holder) return lend(copy, borrower);
  if (holder.id === borrower.id)
    return `${borrower.name} already has “${copy.book.title}”. To return it, press “Done” and scan it again.`;
  return ask(`“${copy.book.title}” is still out to ${holder.name}.`, [
    [`Return it, and lend it to ${borrower.name}`, () => takeBack(copy).then(() => lend(copy, borrower))],
    ["Only return it", () => takeBack(copy)],
  ]);
}

/** @type {(desk: Desk, book: Api.DeskBookFragment) => Promise<string>} For a library without barcodes. */
async function handleBook(desk, { id, title }) {
  const { free = [], out = [] } = (await graphql(COPIES, { id })).book ?? {};
  const { borrower, ask } = desk;
  const holders = out.map((copy) =>
    choice(`${copy.loan?.borrower?.name} (copy ${copy.barcode})`, () => handleCopy(desk, copy)),
  );
  if (!borrower) {
    if (out.length === 0) return `“${title}” is not out. To lend it, scan a card first.`;
    return out.length === 1 ? takeBack(out[0]) : ask(`Who is returning “${title}”?`, holders);
  }
  if (free.length > 1 && !free.every(({ barcode }) => GENERATED_BARCODE.test(barcode))) {
    throw new Error(`“${title}” has several copies. Scan the copy's own label.`);
  }
  const lendOne = async () => lend(free[0] ?? (await mutate(FROM_STOCK, { id })), borrower);
  if (out.some((copy) => copy.loan?.borrower?.id === borrower.id)) {
    return ask(`${borrower.name} already has “${title}”.`, [["Lend another copy", lendOne]]);
  }
  return lendOne().catch((error) =>
    detailsOf(error).__typename === "Conflict" && free.length === 0 && out.length > 0
      ? ask(`Every copy of “${title}” is out. Whose copy is this?`, holders)
      : Promise.reject(error),
  );
}

/** @type {(copy: Copy, borrower: Borrower) => Promise<string>} */
async function lend({ barcode, book }, { card, name }) {
  const { dueOn } = await mutate(CHECK_OUT, { barcode, card }).catch((error) => {
    const { __typename, code } = detailsOf(error);
    throw error instanceof Refusal && !__typename && code !== "UNAUTHENTICATED"
      ? new LoanUnconfirmed(error.message)
      : error;
  });
  return `Lent “${book.title}” to ${name}, until ${partialDate(dueOn)}.`;
}

/** @param {Copy} copy */
async function takeBack({ barcode, status, book, loan }) {
  await graphql(CHECK_IN, { barcode });
  if (loan) return `“${book.title}” is back from ${loan.borrower?.name}.`;
  return status === "MISSING"
    ? `“${book.title}” was missing, and is available again.`
    : `“${book.title}” is not out. To lend it, scan a card first.`;
}

/** @type {(text: string, step: Step) => [string, Step]} */
function choice(text, step) {
  return [text, step];
}

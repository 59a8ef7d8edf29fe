// @ts-check
// What is out and what is overdue, by group, for the screen and for paper.
import { html } from "lit-html";
import { graphql } from "../api.js";
import { fragment } from "../http.js";
import { buttons } from "../parts/forms.js";
import { desk } from "../parts/notices.js";
import { changed } from "../parts/paging.js";
import { table } from "../parts/table.js";
import { count, partialDate } from "../words.js";

/** A list for paper must be whole, so it is not paged up to this length. */
const MOST_LOANS = 3000;

fragment(`fragment ShownLoan on Loan { id dueOn isOverdue copy { barcode book { id title } } }`);
const LOANS = `query OpenLoans($filter: LoanFilter, $after: String) { loans(filter: $filter, first: 100, after: $after) {
  nodes { ...ShownLoan borrower { id name group } } pageInfo { hasNextPage endCursor } } }`;

/** @type {import("../router.js").View} */
export async function loansView({ query }) {
  const overdue = query.has("overdue");
  const { loans, isWhole } = await allOf({ open: true, overdue: overdue || null, group: query.get("group") });
  const groups = [...new Set(loans.map(({ borrower }) => borrower?.group ?? ""))].sort(compare);
  const sections = groups.map((group) => {
    const rows = loans
      .filter(({ borrower }) => (borrower?.group ?? "") === group)
      .sort((one, other) => compare(one.borrower?.name ?? "", other.borrower?.name ?? ""))
      .map((loan) => [
        html`<a href="/borrowers/${loan.borrower?.id}" dir="auto">${loan.borrower?.name}</a>`,
        ...loanCells(loan),
      ]);
    const heading = group ? html`<a href=${changed(query, { group })}>${group}</a>` : "Without a group";
    return html`<h2 dir="auto">${heading}</h2>${table(group || "Without a group", ["Borrower", "Book", "Copy", "Due"], rows)}`;
  });
  return desk(
    overdue ? "Overdue loans" : "Loans",
    html`<p>${isWhole ? "" : "The first "}${count(loans.length, "book")}${isWhole ? "" : ". Choose a group to see all of its loans."}</p>`,
    buttons(
      html`<a href=${changed(query, { overdue: overdue ? "" : "true" })}>${overdue ? "All loans" : "Only overdue"}</a>`,
      query.has("group") && html`<a href=${changed(query, { group: "" })}>All groups</a>`,
      html`<button @click=${() => print()}>Print</button>`,
    ),
    sections,
  );
}

/** @param {Api.ShownLoanFragment} loan */
export function loanCells({ copy, dueOn, isOverdue }) {
  return [
    html`<a href="/books/${copy?.book.id}" dir="auto">${copy?.book.title}</a>`,
    copy?.barcode,
    isOverdue ? html`<strong>${partialDate(dueOn)}, overdue</strong>` : partialDate(dueOn),
  ];
}

/** @param {Api.LoanFilter} filter */
async function allOf(filter) {
  /** @type {NonNullable<Api.OpenLoansQuery["loans"]>["nodes"]} */
  const loans = [];
  /** @type {string | null} */
  let after = null;
  do {
    /** @type {Api.OpenLoansQuery} */
    const page = await graphql(LOANS, { filter, after });
    loans.push(...(page.loans?.nodes ?? []));
    after = page.loans?.pageInfo.hasNextPage ? page.loans.pageInfo.endCursor : null;
  } while (after && loans.length < MOST_LOANS);
  return { loans, isWhole: !after };
}

/** @type {(one: string, other: string) => number} */
function compare(one, other) {
  return one.localeCompare(other, "en", { numeric: true });
}

// @ts-check
// The list of borrowers, the form of one with their loans, and their cards.
import { html } from "lit-html";
import { graphql, mutate } from "../api.js";
import { editor, stillThere } from "../editing/editor.js";
import { flag, requiredText, text } from "../editing/fields.js";
import { buttons, field, form } from "../parts/forms.js";
import { desk, notFound } from "../parts/notices.js";
import { changed, paging } from "../parts/paging.js";
import { table } from "../parts/table.js";
import { go, refresh } from "../router.js";
import { labelSheet } from "../selling/labels.js";
import { classList } from "./class-list.js";
import { loanCells } from "./loans.js";

const BORROWERS = `query Borrowers($name: String, $group: String, $limit: Int, $offset: Int) {
  borrowers(name: $name, group: $group, limit: $limit, offset: $offset) { id name card group isActive bars } }`;
const BORROWER = `query BorrowerToEdit($id: ID!) { defaultDueOn node(id: $id) { __typename
  ... on Borrower { id version name card group contact isActive loans(limit: 100) { ...ShownLoan } } } }`;
const ADD = `mutation AddBorrower($input: BorrowerInput!, $key: String) {
  result: addBorrower(input: $input, idempotencyKey: $key) { ... on Borrower { id } ...Errors } }`;
const UPDATE = `mutation UpdateBorrower($id: ID!, $input: BorrowerPatch!, $version: Int) {
  result: updateBorrower(id: $id, input: $input, expectedVersion: $version) { ...Errors } }`;
const RENEW = `mutation RenewLoan($id: ID!, $dueOn: Date!) { result: renewLoan(id: $id, dueOn: $dueOn) { ...Errors } }`;

const FIELDS = { name: requiredText("Name"), card: text("Card"), group: text("Group"), contact: text("Contact") };

/** @type {(query: URLSearchParams, size: number) => Promise<{borrowers: NonNullable<Api.BorrowersQuery["borrowers"]>, links: unknown}>} */
async function pageOf(query, size) {
  const page = paging(query, size);
  const found =
    (await graphql(BORROWERS, { name: query.get("name"), group: query.get("group"), ...page.variables })).borrowers ??
    [];
  return { borrowers: page.shown(found), links: page.links(found) };
}

/** @type {import("../router.js").View} */
export async function borrowersView({ query }) {
  const { borrowers, links } = await pageOf(query, 50);
  const rows = borrowers.map(({ id, name, card, group, isActive }) => [
    html`<a href="/borrowers/${id}" dir="auto">${name}</a>${isActive ? "" : " (not active)"}`,
    card,
    group,
  ]);
  const filters = html`<div class="row">
    ${field("Name", "name", { value: query.get("name") })} ${field("Group", "group", { value: query.get("group") })}
    <button>Find</button>
  </div>`;
  const chosen = new URLSearchParams([...query].filter(([name]) => name !== "page"));
  return desk(
    "Borrowers",
    form(({ name, group }) => go(changed(query, { name, group }), { inPlace: true }), filters),
    rows.length
      ? table("Borrowers", ["Name", "Card", "Group"], rows)
      : html`<p class="quiet">There are no borrowers here.</p>`,
    links,
    buttons(html`<a href="/add-borrower">Add a borrower</a>`, html`<a href="/cards?${chosen}">Print their cards</a>`),
    classList(),
  );
}

/** @type {import("../router.js").View} */
export async function cardsView({ query }) {
  const { borrowers, links } = await pageOf(query, 96);
  const cards = borrowers.map(({ name, group, card, bars }) => ({
    heading: [name, group].filter(Boolean).join(", "),
    code: card,
    bars,
  }));
  return labelSheet("Cards", cards, links);
}

/** @type {import("../router.js").View} */
export async function addBorrowerView() {
  const adding = editor({
    fields: FIELDS,
    layout: (controls) => [
      controls(...Object.keys(FIELDS)),
      html`<p class="quiet hint">Leave the card empty to get a number.</p>`,
    ],
    stored: null,
    path: "/borrowers",
    actions: [html`<a href="/borrowers">Cancel</a>`],
    send: (input, _, key) => mutate(ADD, { input, key }),
    onSaved: ({ id }) => go(`/borrowers/${id}`),
  });
  return desk("Add a borrower", adding);
}

/** @param {string} id */
async function loadBorrower(id) {
  const { node, defaultDueOn } = await graphql(BORROWER, { id });
  return node?.__typename === "Borrower" ? { ...node, defaultDueOn } : null;
}

/** @type {import("../router.js").View} */
export async function borrowerView({ id }) {
  const stored = await loadBorrower(id);
  if (!stored) return notFound("borrower");
  const fields = { ...FIELDS, isActive: flag("May borrow") };
  async function remove() {
    if (!confirm("Delete this borrower? This cannot be undone.")) return;
    await mutate(`mutation DeleteBorrower($id: ID!) { result: deleteBorrower(id: $id) }`, { id });
    await go("/borrowers");
  }
  /** @param {Api.ShownLoanFragment} loan */
  const renewal = (loan) =>
    form(
      async ({ dueOn }) => {
        await mutate(RENEW, { id: loan.id, dueOn });
        await refresh();
      },
      html`<input type="date" name="dueOn" aria-label="Renew ${loan.copy?.book.title} until" required .value=${stored.defaultDueOn} />
        <button>Renew</button>`,
    );
  const rows = stored.loans.map((loan) => [...loanCells(loan), renewal(loan)]);
  const editing = editor({
    fields,
    layout: (controls) => controls(...Object.keys(fields)),
    stored,
    actions: [html`<a href="/borrowers">Cancel</a>`, html`<button value="delete">Delete</button>`],
    otherActions: { delete: remove },
    reload: () => stillThere(id, loadBorrower),
    send: (input, base) => mutate(UPDATE, { id, input, version: base?.version }),
    onSaved: () => go("/borrowers"),
  });
  // The tab's title stays in the browser's history, which the next person at this computer can read.
  return {
    ...desk(
      stored.name,
      rows.length
        ? table("Loans", ["Book", "Copy", "Due", "Renewal"], rows)
        : html`<p class="quiet">They have no books.</p>`,
      editing,
    ),
    title: "Borrower",
  };
}

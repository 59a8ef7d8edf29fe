// @ts-check
// The rows of a shop's and a library's day, and the fields that read them. No value may depend on the clock.
import assert from "node:assert/strict";
import { until } from "./client.mjs";

const COPIES = `title,author,barcode,condition,location,price,donor
Sanditon,Jane Austen,0042,Worn,Shelf 3,4.50,The book club
Sanditon,Jane Austen,0043,Good,Shelf 3,6.00,
Sanditon,Jane Austen,0044,New,Shelf 4,9.00,
`;
const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

/**
 * @param {import("./client.mjs").Client} admin
 * @param {import("./client.mjs").Client} reader
 * @param {string[]} books three of them, the first with some stock
 * @param {string} awkward a string literal
 */
export async function runADay(admin, reader, [first, second, third], awkward) {
  await admin.import(COPIES, "wait=true&copies=keep&otherColumns=keep");
  await reader.import("title,author,status\nSanditon,Jane Austen,read\n", "wait=true&library=mine&dryRun=true");

  await admin.change(
    "addBorrower",
    `input: {name: "Pupil Ä", card: "007", group: "4b", contact: ${awkward}}`,
    "Borrower",
  );
  await admin.change("checkOut", 'barcode: "0042", card: "007"', "Loan");
  const { id, book } = await admin.field('{ copyByBarcode(barcode: "0043") { id book { id } } }');
  const lines = `lines: [{bookId: ${first}}, {bookId: ${book.id}, copyId: ${id}}], idempotencyKey: "basket 1"`;
  const reservation = await admin.change("reserveStock", lines, "Reservation");
  await admin.data(`mutation { confirmReservation(id: ${reservation}) { __typename } }`);

  const image = Uint8Array.from([...PNG_SIGNATURE, ...Array(256).keys()]);
  assert.ok((await admin.fetch(`/api/books/${first}/cover`, { method: "PUT", body: image })).ok);
  await admin.change("linkEditions", `bookIds: [${second}, ${third}]`, "Work");
  await admin.data(`mutation { markDistinct(bookIds: [${first}, ${second}]) }`);

  const edit = `books: {filter: {ids: [${second}]}}, edit: {addGenres: ["Classics"]}`;
  const job = await admin.change("editBooks", edit, "ImportJob");
  await until(async () => (await admin.field(`{ importJob(id: ${job}) { status } }`)).status === "DONE");
  return { reservation, bulkEdit: job };
}

/** @param {Record<string, string>} ids */
export function fieldsOfTheDay({ reservation, bulkEdit }) {
  return `
    holdings: books(orderBy: TITLE_ASC) {
      id available cover { url smallUrl uploaded } coverHistory { id at } work { id editions { id } }
      copies { id version barcode status condition location priceCents currency dueOn attributes { name value } }
    }
    borrowers { id version name card group contact isActive loans { id lentOn dueOn renewals copy { id } } }
    stockMovements { nodes { id at kind title barcode delta unitPriceCents currency reason user { id } } }
    reservation: node(id: ${reservation}) { ... on Reservation { status expiresAt lines { quantity } } }
    bulkEdit: importJob(id: ${bulkEdit}) { status updated changes { kind title changes { field before after } } }`;
}

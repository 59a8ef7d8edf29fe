// A morning at a library's desk.
import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { openBrowser, stepsOn } from "./browser.js";
import { addBook, adminToken, change, isbnOf, request } from "./server.js";

const VOLUNTEER = ["volunteer@example.org", "a password for tests"];

const { browser, page, complaints } = await openBrowser();
const { heading, press, follow, sees, fill, rows, signIn, audit, loseReplyTo } = stepsOn(page);
const admin = await adminToken();
page.on("dialog", (dialog) => dialog.accept());
after(() => browser.close());
afterEach(() => assert.deepEqual(complaints.splice(0), []));

const scan = (...codes) => page.keyboard.type(codes.map((code) => `${code}\n`).join(""));
const lent = async () =>
  (
    await request("{ loans(filter: {open: true}) { nodes { copy { book { title } } borrower { card } } } }", {}, admin)
  ).loans.nodes
    .map(({ copy, borrower }) => `${copy.book.title} ${borrower.card}`)
    .sort();

before(async () => {
  for (const [title, barcode] of Object.entries({ Owls: "L-1", Moths: "L-2", Newts: "42" })) {
    await change(`addCopy(bookId: ${await addBook({ title }, admin)}, input: {barcode: "${barcode}"})`, admin);
  }
  await addBook({ title: "Toads", isbn: isbnOf(70) }, admin);
  await change(`createUser(input: {email: "${VOLUNTEER[0]}", password: "${VOLUNTEER[1]}"}, role: CLERK)`, admin);
  await signIn(...VOLUNTEER);
});

test("a class list is tried and imported, and gets cards", async () => {
  await page.goto("/borrowers");
  const buffer = Buffer.from("Name,Card,Class\nFirst Pupil,P-1,3a\nQzwxv Pupil,42,3b\n");
  await page.getByLabel("A table with").setInputFiles({ name: "class.csv", mimeType: "text/csv", buffer });
  await sees("Nothing is stored yet.");
  await press("Import the list");
  await page.getByRole("link", { name: "First Pupil" }).waitFor();
  await audit("borrowers");
  await follow("Print their cards");
  await sees("First Pupil, 3a");
  assert.equal(await page.locator(".labels svg").count(), 2);
});

test("fast scans lend in their order, and wait behind a question", async () => {
  await follow("Desk");
  await heading("Taking books back");
  await scan("P-1", "L-1", isbnOf(70), "42", "L-2");
  await sees("42 is both a card and a book.");
  await audit("desk");
  assert.deepEqual(await lent(), ["Owls P-1", "Toads P-1"]);
  await press("The card of Qzwxv Pupil");
  await sees("Lent “Moths” to Qzwxv Pupil");

  await scan("L-1");
  await press("Return it, and lend it to Qzwxv Pupil");
  await sees("Lent “Owls” to Qzwxv Pupil");
  await press("Done");
  await heading("Taking books back");
  await scan("L-2", isbnOf(70), "qzwxv");
  await heading("Lending to Qzwxv Pupil");
  await sees("“Toads” is back from First Pupil.");
  assert.deepEqual(await lent(), ["Owls 42"]);
});

test("after a card that is not known, no book goes to the person before", async () => {
  await scan("99999", "L-2");
  await sees("Scan the card again to go on lending.");
  await sees("“Moths” is not out.");
  assert.deepEqual(await lent(), ["Owls 42"]);
});

test("after a lost reply, scanning the book again does not take it back", async () => {
  await loseReplyTo("CheckOut");
  await scan("P-1", "L-2");
  await sees("It is safe to try again.");
  await scan("L-2");
  await sees("First Pupil already has “Moths”.");
  assert.match(complaints.splice(0).join(), /^Failed to load[^,]*$/);
  await press("Done");
  await scan("L-2");
  await sees("“Moths” is back from First Pupil.");
});

test("loans are listed by group, and renewed", async () => {
  await follow("Loans");
  await heading("3b");
  assert.match((await rows("3b"))[0], /Qzwxv Pupil\s+Owls\s+L-1/);
  await audit("loans");
  await follow("Qzwxv Pupil");
  const year = new Date().getFullYear() + 2;
  await fill({ "Renew Owls until": `${year}-03-04` });
  await press("Renew");
  await sees(`4 March ${year}`);
  await audit("borrower");
  await press("Delete");
  await sees("This borrower still has books");
});

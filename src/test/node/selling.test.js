// A day in a shop: copies, their labels, the till and the month's sales.
import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { openBrowser, stepsOn } from "./browser.js";
import { addBook, adminToken, change, isbnOf, request } from "./server.js";

const ADMIN = [process.env.COLOPHON_ADMIN_EMAIL, process.env.COLOPHON_ADMIN_PASSWORD];
const CLERK = ["clerk@example.org", "a password for tests"];

const { browser, page, complaints } = await openBrowser();
const { heading, press, follow, sees, control, fill, rows, upload, downloaded, signIn, audit, loseReplyTo } =
  stepsOn(page);
const admin = await adminToken();
page.on("dialog", (dialog) => dialog.accept());
after(() => browser.close());
afterEach(() =>
  assert.deepEqual(
    complaints.splice(0).filter((line) => !line.startsWith("Failed to load")),
    [],
  ),
);

const scan = (...codes) => page.keyboard.type(codes.map((code) => `${code}\n`).join(""));
const stored = async (fields) => (await request(`{ book(id: ${book}) { ${fields} } }`, {}, admin)).book;
async function switchTo(account) {
  await press("Sign out");
  await signIn(...account);
}

let book;
before(async () => {
  const identifiers = [{ scheme: "sku", value: "TIDE-1" }];
  book = await addBook({ title: "Tide Tables", isbn: isbnOf(60), identifiers, priceCents: 1000, stock: 4 }, admin);
  await change(`createUser(input: {email: "${CLERK[0]}", password: "${CLERK[1]}"}, role: CLERK)`, admin);
  await signIn(...ADMIN);
});

test("copies are added in a run, edited, and get labels", async () => {
  await page.goto(`/books/${book}`);
  await follow("Add copies");
  await fill({ Condition: "Signed", "Own price": "25" });
  await control("Scan the label").focus();
  await scan("USED-1", "70000002", "USED-1");
  await sees("already has the barcode USED-1");
  await audit("copies");
  await follow("70000002");
  await heading("A copy of Tide Tables");
  await fill({ Location: "Window" });
  await audit("copy");
  await press("Save");
  await heading("Copies of Tide Tables");
  assert.deepEqual(await stored("version available copies { barcode condition location priceCents }"), {
    version: 1,
    available: 6,
    copies: [
      { barcode: "USED-1", condition: "Signed", location: null, priceCents: 2500 },
      { barcode: "70000002", condition: "Signed", location: "Window", priceCents: 2500 },
    ],
  });

  await follow("Print labels");
  await heading("Labels");
  await audit("labels");
  await page.emulateMedia({ media: "print" });
  // PageIT gives this picture to a decoder.
  if (process.env.LABELS) await page.locator(".labels").screenshot({ path: process.env.LABELS });
  await page.emulateMedia({ media: "screen" });
});

test("a clerk sells a basket once without a mouse, and takes a copy back", async () => {
  await switchTo(CLERK);
  await follow("Till");
  await heading("Till");
  await scan(isbnOf(60), "TIDE-1", "NOTHING", "USED-1");
  await sees("Total: $45.00");
  await sees("NOTHING was not added.");
  await page.getByLabel("Price of Tide Tables").first().fill("8");
  await scan(isbnOf(60));
  await sees("Total: $49.00");
  await audit("till");
  await loseReplyTo("adjustStock");
  await press("Sell");
  await sees("The server could not be reached.");
  await press("Sell");
  await sees("Sold: 4 items for $49.00.");
  assert.deepEqual(await stored("stock available"), { stock: 1, available: 2 });

  await scan("USED-1");
  await sees("Total: $25.00");
  await press("Sell");
  await sees('The copy USED-1 of "Tide Tables" is sold.');
  await press("Take back");
  await sees("Taken back: 1 item for $25.00.");
});

test("an editor sees the month's sales", async () => {
  await switchTo(ADMIN);
  await follow("Sales");
  await heading("Best sellers");
  assert.match((await rows("Best sellers"))[0], /Tide Tables\s+3\s+\$24.00\s+1/);
  assert.match(await page.getByRole("list", { name: "Sold by day" }).innerText(), /3\s+sold on day/);
  await audit("sales");
  assert.match(await downloaded("Export this month's movements"), /"SALE","\d+","Tide Tables","978-\d+",,"-3","800"/);
});

test("the preview offers a file's copies ticked", async () => {
  await follow("Import");
  await upload("shelf.csv", "Accession No,Title,Author\nA-1,Sea Lore,Al Ash\nA-2,Sea Lore,Al Ash\n");
  assert.equal(await page.getByLabel("Each row or item is a physical copy").isChecked(), true);
  await press("Import");
  await heading("The import is done");
  assert.equal(
    (await request('{ copyByBarcode(barcode: "A-2") { book { available } } }', {}, admin)).copyByBarcode.book.available,
    2,
  );
});

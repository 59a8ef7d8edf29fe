// Changing many books at once: from the table, from a facet, and from a spreadsheet.
import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { openBrowser, stepsOn } from "./browser.js";
import { addBook, adminToken, change, isbnOf, request } from "./server.js";

const { browser, page, complaints } = await openBrowser();
const { heading, press, follow, sees, control, fill, rows, upload, downloaded, signIn, audit } = stepsOn(page);
const admin = await adminToken();
page.on("dialog", (dialog) => dialog.accept());
after(() => browser.close());
afterEach(() =>
  assert.deepEqual(
    complaints.splice(0).filter((line) => !line.includes("409")),
    [],
  ),
);

const ids = [];
const stored = async (field) =>
  (await request(`{ books(filter: {ids: [${ids}]}, orderBy: TITLE_ASC) { ${field} } }`, {}, admin)).books.map(
    (book) => book[field],
  );

before(async () => {
  for (const [place, title] of ["Herb One", "Herb Three", "Herb Two"].entries()) {
    const book = { title, isbn: isbnOf(50 + place), genres: ["Herbals"], priceCents: 1000, stock: 5 };
    ids.push(await addBook(book, admin));
  }
  await signIn(process.env.COLOPHON_ADMIN_EMAIL, process.env.COLOPHON_ADMIN_PASSWORD);
});

test("ticked books are repriced after a preview, and that is undone", async () => {
  await page.goto("/?genre=Herbals&view=table");
  for (const title of ["Herb One", "Herb Two"]) await page.getByLabel(`Tick ${title}`).check();
  await audit("ticks");
  await follow("Change 2 ticked books");
  await fill({ Percent: "12,5" });
  await press("Preview");
  await sees("Price: 2");
  assert.match((await rows("Changes"))[0], /Herb One\s+Price\s+\$10.00\s+\$11.25/);
  assert.deepEqual(await stored("priceCents"), [1000, 1000, 1000]);
  await audit("bulk-edit");
  await press("Apply");
  await heading("The bulk edit is done");
  assert.deepEqual(await stored("priceCents"), [1125, 1000, 1125]);

  await press("Undo this bulk edit…");
  await press("Undo the bulk edit");
  await heading("The undo is done");
  assert.deepEqual(await stored("priceCents"), [1000, 1000, 1000]);
});

test("a genre is renamed from its facet", async () => {
  await page.goto("/?genre=Herbals");
  await follow("Rename Herbals");
  await fill({ "New name": "Botany" });
  await press("Preview");
  await press("Apply");
  await heading("The bulk edit is done");
  assert.deepEqual(await stored("genres"), [["Botany"], ["Botany"], ["Botany"]]);
});

test("an edited export changes the edited cell, and keeps a sale that was made meanwhile", async () => {
  await page.goto("/import");
  const file = await downloaded("CSV");
  await change(`adjustStock(changes: [{bookId: ${ids[0]}, delta: -1}])`, admin);
  await upload("books.csv", file.replace("Herb One", "Herb Once"));
  await sees("Title: 1");
  await audit("edited-export");
  await press("Import");
  await heading("The import is done");
  assert.deepEqual(await stored("title"), ["Herb Once", "Herb Three", "Herb Two"]);
  assert.deepEqual(await stored("stock"), [4, 5, 5]);
});

test("a delivery is booked once unless the editor insists, and a stocktake counts scans", async () => {
  async function book(kind, file) {
    await page.goto("/import");
    await upload("note.csv", file);
    await control("This file is").selectOption({ label: kind });
    await press("Check again");
  }
  const delivery = `ISBN,Quantity\n${isbnOf(51)},2\n`;
  await book("A delivery", delivery);
  await sees("Stock: 1");
  await press("Import");
  await heading("The import is done");
  await book("A delivery", delivery);
  await press("Import");
  await sees("This file has already been booked as a delivery. To book it a second time, tick");
  await page.getByLabel("Book it even if").check();
  await press("Import");
  await heading("The import is done");
  assert.deepEqual(await stored("stock"), [4, 9, 5]);

  await book("A stocktake", `${isbnOf(52)}\n${isbnOf(52)}\n`);
  await sees("Stock: 1");
  await press("Import");
  await heading("The import is done");
  assert.deepEqual(await stored("stock"), [4, 9, 2]);
});

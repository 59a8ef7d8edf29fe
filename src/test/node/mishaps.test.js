// What goes wrong on a real working day: shared computers, stale tabs, lost replies and scanners.
import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { openBrowser, stepsOn } from "./browser.js";
import { addBook, adminToken, change, isbnOf, request } from "./server.js";

const PASSWORD = "a password for tests";
const ADMIN = [process.env.COLOPHON_ADMIN_EMAIL, process.env.COLOPHON_ADMIN_PASSWORD];

const { browser, context, page, complaints } = await openBrowser();
const { heading, press, follow, sees, control, fill, rows, upload, storedToken, signIn, audit, loseReplyTo } =
  stepsOn(page);
const admin = await adminToken();
page.on("dialog", (dialog) => dialog.accept());
after(() => browser.close());
// These tests cause failed requests, but no other error.
afterEach(() =>
  assert.deepEqual(
    complaints.splice(0).filter((line) => !line.startsWith("Failed to load")),
    [],
  ),
);

const stored = async (id, fields, token = admin) =>
  (await request(`{ book(id: ${id}) { ${fields} } }`, {}, token)).book;
const named = async (term) =>
  (await request("query ($term: String!) { search(term: $term) { title isbn } }", { term }, admin)).search;
const update = (id, fields) => change(`updateBook(id: ${id}, input: {${fields}})`, admin);
const sell = (id) => change(`adjustStock(changes: [{bookId: ${id}, delta: -1}])`, admin);
const open = async (address) => {
  await page.goto(address);
  await page.locator('main[aria-busy="false"]').waitFor();
};
const openEntry = (tab = page) => tab.locator("#entry summary").click();
async function signInAgain([email, password]) {
  await heading("Sign in again");
  await page.getByRole("dialog").getByLabel("Email").fill(email);
  await page.getByRole("dialog").getByLabel("Password").fill(password);
  await press("Sign in");
}
const endSession = async () => request("mutation { logout }", {}, await storedToken());

const users = {};
let emma;
before(async () => {
  for (const name of ["Ada", "Bob"]) {
    users[name] = await change(
      `createUser(input: {email: "${name}@example.org", password: "${PASSWORD}", firstName: "${name}"})`,
      admin,
    );
  }
  emma = await addBook({ title: "Shared Novel" }, admin);
});

test("signing out in another tab drops the unsaved typing of the former user", async () => {
  await signIn("Ada@example.org", PASSWORD);
  await open(`/books/${emma}`);
  await openEntry();
  await fill({ "Private notes": "Ada's secret" });
  const tab = await context.newPage();
  await tab.goto("/");
  await stepsOn(tab).press("Sign out");
  await stepsOn(tab).signIn("Bob@example.org", PASSWORD);
  await tab.close();

  await page.getByRole("link", { name: "Bob", exact: true }).waitFor();
  await openEntry();
  assert.equal(await control("Private notes").inputValue(), "");
});

test("someone else who signs in after an expired session neither sees nor saves that typing", async () => {
  await fill({ "Private notes": "Bob's secret" });
  await endSession();
  await press("Save to my library");
  await signInAgain(["Ada@example.org", PASSWORD]);

  await page.getByRole("link", { name: "Ada", exact: true }).waitFor();
  await openEntry();
  assert.equal(await control("Private notes").inputValue(), "");
  assert.deepEqual(await stored(emma, "myEntry { notes }", await storedToken()), { myEntry: null });
});

test("two tabs change one library entry, and both changes stay", async () => {
  await change(
    `setLibraryEntry(bookId: ${emma}, input: {status: READ, notes: "Kept", shelves: ["a, b"], reads: [{finished: "2019"}, {finished: "2022"}]})`,
    await storedToken(),
  );
  await fill({ Shelves: "club" });
  await press("Save to my library");
  await sees("In my library: Read");
  assert.deepEqual((await stored(emma, "myEntry { notes shelves reads { finished } }", await storedToken())).myEntry, {
    notes: "Kept",
    shelves: ["club", "a, b"],
    reads: [{ finished: "2019" }, { finished: "2022" }],
  });
});

test("an unlikely date is questioned, and the chart has the years in between", async () => {
  for (const date of ["24", "2205"]) {
    await fill({ "Read 2 finished": date });
    await press("Save to my library");
    await heading("Is this date right?");
    await press("Cancel");
    await sees(`Correct the date “${date}”`);
  }
  await open("/library");
  assert.equal(await page.locator(".chart a").count(), 4);
});

test("a failed redraw keeps a review's draft, and its date is the reader's", async () => {
  await open(`/books/${emma}`);
  await fill({ Comment: "Half a review" });
  await openEntry();
  await fill({ "Current page": "5" });
  await loseReplyTo("BookPage");
  await press("Save to my library");
  await page.getByText("What you see may be out of date.").waitFor();
  assert.equal(await control("Comment").inputValue(), "Half a review");

  await press("Save review");
  await sees(`Ada, ${new Date().toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "Pacific/Kiritimati" })}`);
});

test("a reader's preview names the books, counts entries, and the library pages both ways", async () => {
  const titles = Array.from({ length: 30 }, (_, number) => `Pile ${number + 10}`);
  await Promise.all(titles.map((title) => addBook({ title, author: "Al Ash", genres: ["Piles"] }, admin)));
  await open("/import");
  await upload("mine.csv", ["title,author,status", ...titles.map((title) => `${title},Al Ash,read`)].join("\n"));
  await sees("Ratings and reviews become public");
  assert.equal((await rows("Books for your library"))[0], "Pile 10\tAl Ash");
  assert.deepEqual(await page.locator(".tally dt").allTextContents(), ["Library entries", "Rejected"]);
  await press("Import");
  await follow("See my library");
  await follow("Next");
  await follow("Previous");
  await page.waitForFunction(() => document.querySelectorAll(".shelf li").length === 24);
});

test("a new role shows at the next navigation, and a sign-out that does not arrive says so", async () => {
  await change(`updateUser(id: ${users.Ada}, input: {role: EDITOR})`, admin);
  await follow("Colophon");
  await page.getByRole("link", { name: "Trash" }).waitFor();
  await loseReplyTo("logout");
  await press("Sign out");
  await page.getByText("the server could not be reached to end").waitFor();
  await open("/register");
  await heading("Registration is closed");
});

test("a stale form of a user changes only its note, and an admin can change their own password", async () => {
  await signIn(...ADMIN);
  await open(`/users/${users.Ada}`);
  await change(`updateUser(id: ${users.Ada}, input: {role: READER, isActive: false})`, admin);
  await fill({ "Notes for admins": "Left" });
  await press("Save");
  await heading("Users");
  assert.deepEqual((await request(`{ user(id: ${users.Ada}) { role isActive adminNotes } }`, {}, admin)).user, {
    role: "READER",
    isActive: false,
    adminNotes: "Left",
  });

  await open(`/users/${(await request("{ currentUser { id } }", {}, admin)).currentUser.id}`);
  await fill({ "New password": "short", "Current password": ADMIN[1] });
  await press("Save");
  await page.locator('[aria-invalid="true"]').waitFor();
  assert.deepEqual(
    await page.locator(".violation:not(:empty)").evaluateAll((all) => all.map((one) => one.dataset.field)),
    ["password"],
  );
});

test("the page of a merged book neither deletes nor renames the survivor, and the merge can be undone", async () => {
  const survivor = await addBook({ title: "Kept One", stock: 3, priceCents: 99900, costCents: 450 }, admin);
  const duplicate = await addBook({ title: "Gone One", stock: 4, format: "PAPERBACK", language: "en" }, admin);
  await open(`/books/${survivor}/merge?duplicate=${duplicate}`);
  assert.deepEqual(
    (await rows("Side by side")).filter((row) => /^(Stock|Reviews|Price)/.test(row)),
    ["Price\t$999.00\t\t$999.00", "Stock\t3\t4\t7", "Reviews\t0\t0\t0"],
  );
  const tab = await context.newPage();
  await tab.goto(`/books/${duplicate}/edit`);
  await stepsOn(tab).fill({ Title: "Renamed" });
  await open(`/books/${duplicate}`);
  await change(`mergeBooks(duplicateId: ${duplicate}, intoId: ${survivor})`, admin);

  await press("Delete");
  await sees(/^This was merged into "Kept One", so/);
  await stepsOn(tab).press("Save");
  await stepsOn(tab).sees("This was merged into “Kept One”");
  await tab.close();
  await open(`/books/${survivor}/`);
  await sees("$4.50");
  await follow("History");
  await heading("Version 2");
  assert.deepEqual(await rows("Changes of version 2"), ["Language\t\tEnglish", "Stock\t3\t7", "Format\t\tPaperback"]);
  await press("Undo this merge");
  await heading("Gone One");
});

test("the history undoes one change, and says what else going back changes", async () => {
  const id = await addBook({ title: "Revised", priceCents: 500, stock: 5 }, admin);
  await update(id, "priceCents: 50");
  await update(id, 'publisher: "Quay"');
  await open(`/books/${id}/history`);
  await sell(id);
  await press("Go back to version 1");
  assert.deepEqual(await rows("What going back changes"), ["Publisher\tQuay", "Price\t$0.50\t$5.00"]);
  await audit("going-back");
  await press("Cancel");
  await page.getByRole("button", { name: "Undo this change" }).last().click();
  await heading("Revised");
  assert.deepEqual(await stored(id, "priceCents publisher stock"), { priceCents: 500, publisher: "Quay", stock: 4 });

  await follow("History");
  await heading("Version 5");
  await sell(id);
  await press("Go back to version 4");
  await heading("Revised");
  assert.deepEqual(await stored(id, "priceCents stock"), { priceCents: 50, stock: 3 });
});

test("a sale happens once: after a lost reply, a double click, an expired session, and never by Enter", async () => {
  const id = await addBook({ title: "Sold Once", stock: 9 }, admin);
  const left = (stock) => page.getByText(`${stock} in stock.`).waitFor();
  await open(`/books/${id}`);
  await loseReplyTo("adjustStock");
  await press("Take from stock");
  await sees("The server could not be reached.");
  await press("Take from stock");
  await left(8);

  const button = page.getByRole("button", { name: "Take from stock" });
  await button.and(page.locator(":not([aria-disabled])")).waitFor();
  // The second click comes as soon as the first has been answered.
  await button.evaluate((element) => {
    new MutationObserver((_, observer) => {
      if (element.form.ariaBusy !== "false") return;
      observer.disconnect();
      element.click();
    }).observe(element.form, { attributeFilter: ["aria-busy"] });
    element.click();
  });
  await left(7);

  await endSession();
  await press("Take from stock");
  await signInAgain(ADMIN);
  await left(6);

  await control("Copies").fill("2");
  await page.keyboard.press("Enter");
  await sees("Choose “Add to stock” or “Take from stock”.");
  await fill({ Copies: "20" });
  await press("Take from stock");
  await sees('The stock of "Sold Once" is 6');
  assert.deepEqual(await stored(id, "stock"), { stock: 6 });
});

test("a book is added once after a lost reply, and empty rows do not block it", async () => {
  await open("/add-book");
  await fill({ Title: "Quixotic Addition" });
  for (const row of ["credit", "identifier", "attribute"]) await press(`Add ${row}`);
  await loseReplyTo("addBook");
  await press("Save");
  await sees("The server could not be reached.");
  await press("Save");
  await heading("Quixotic Addition");
  assert.equal((await named("Quixotic Addition")).length, 1);
});

test("a credit's capitals are corrected, and the second of two namesakes is chosen", async () => {
  const second = await change('addAuthor(input: {name: "Al Ash", yearBorn: 1970})', admin);
  const id = await addBook({ title: "Credited", credits: [{ name: "bell HOOKS" }, { name: "Al Ash" }] }, admin);
  await open(`/books/${id}/edit`);
  await update(id, 'attributes: [{name: "Shelf", value: "A1"}]');
  await fill({ "Name 1": "bell hooks", "Name 2": "Al Ash" });
  await control("Which author 2").selectOption(second);
  await fill({ "Name 2": "Al As" });
  await fill({ "Name 2": "Al Ash" });
  await press("Add attribute");
  await fill({ "Attribute 1 name": "Wear", "Attribute 1 value": "Fine" });
  await press("Save");
  await press("Correct it");
  await heading("Credited");
  const { credits, attributes } = await stored(id, "credits { author { id name } } attributes { name }");
  assert.deepEqual([credits[0].author.name, credits[1].author.id, attributes.length], ["bell hooks", second, 2]);
});

test("a scanned pile ends as that many books, whatever comes between", async () => {
  const deleted = await addBook({ title: "Binned", isbn: isbnOf(9) }, admin);
  await request(`mutation { deleteBook(id: ${deleted}) }`, {}, admin);
  await page.route("/graphql", async (route) => {
    const { query, variables } = route.request().postDataJSON();
    if (!query.includes("lookUpIsbn")) return route.fallback();
    const found = {
      isbn: variables.isbn,
      title: `Zygote ${variables.isbn.at(-2)}`,
      authors: ["Al Ash"],
      complete: true,
    };
    return route.fulfill({ json: { data: { found } } });
  });
  await open("/add-book");
  await page.keyboard.type("978199900\n");
  await sees("is not an ISBN");
  await page.keyboard.type(`${isbnOf(1)}\n`);
  await sees("Zygote 1");
  for (const number of [2, 3, 3, 9, 4]) await page.keyboard.type(`${isbnOf(number)}\n`);
  await page.getByRole("link", { name: "Zygote 4" }).waitFor();
  assert.equal(await control("Type or scan").inputValue(), "");
  await audit("pile");
  await page.unroute("/graphql");

  assert.deepEqual(
    (await named("Zygote")).sort((one, other) => one.title.localeCompare(other.title)),
    [1, 2, 3, 4].map((number) => ({ title: `Zygote ${number}`, isbn: isbnOf(number) })),
  );
  await press("Restore");
  await heading("Binned");
});

test("a second scan saves the form that is showing, and does not type into it", async () => {
  await open("/add-book");
  await page.keyboard.type(`${isbnOf(20)}\n`);
  await page.getByText("Fill in the form.").waitFor();
  await page.keyboard.type("Nineteen Eighty-Four", { delay: 60 });
  await page.keyboard.type(`${isbnOf(21)}\n`);
  await page.getByRole("link", { name: "Nineteen Eighty-Four", exact: true }).waitFor();
  assert.deepEqual(await named("Nineteen Eighty-Four"), [{ title: "Nineteen Eighty-Four", isbn: isbnOf(20) }]);
});

test("typing drops the highlighted suggestion, and a loose match is marked", async () => {
  await open("/?format=foo");
  await heading("The catalogue");
  const box = page.getByRole("combobox", { name: "Search the catalogue" });
  await box.fill("Shared");
  await page.getByRole("option", { name: "Shared Novel" }).waitFor();
  await box.press("ArrowDown");
  await page.keyboard.type(" Nvoel\n");
  await sees("No book matches “Shared Nvoel” exactly.");
});

test("Back returns to the same book on a phone with filters, also after a reload", async () => {
  await page.setViewportSize({ width: 360, height: 700 });
  await open("/?genre=Piles");
  await page.getByText("Filters (1 on)").click();
  const link = page.getByRole("link", { name: "Pile 25" });
  for (const reloads of [false, true]) {
    await link.scrollIntoViewIfNeeded();
    const { y } = await link.boundingBox();
    await link.click();
    await heading("Pile 25");
    if (reloads) await page.reload();
    await page.goBack();
    await link.and(page.locator(":focus")).waitFor();
    assert.ok(Math.abs((await link.boundingBox()).y - y) < 2);
  }

  await request(`mutation { deleteBook(id: ${emma}) }`, {}, admin);
  await open("/trash");
  const restore = await page.getByRole("button", { name: "Restore" }).first().boundingBox();
  assert.ok(restore.x + restore.width <= 360);
  assert.ok((await page.getByRole("link", { name: "Trash" }).boundingBox()).height >= 24);
  await page.setViewportSize({ width: 1200, height: 800 });
});

test("a file is dropped anywhere, columns with one header are told apart, and all survives the session", async () => {
  await open("/");
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "twins.csv"));
      return transfer;
    },
    [
      "title,Name,Name,pages",
      ...Array.from({ length: 12 }, (_, row) => `Old ${row},Quay,Twin ${row},many`),
      ",,,5",
    ].join("\n"),
  );
  await page.dispatchEvent("footer", "drop", { dataTransfer });
  await control("Read Name \\(column 2\\) as").selectOption("PUBLISHER");
  await control("Read Name \\(column 3\\) as").selectOption("TITLE");
  assert.equal(await control("Read title as").inputValue(), "ATTRIBUTE");
  await endSession();
  await press("Import");
  await signInAgain(ADMIN);
  await heading("The import is done");
  assert.deepEqual((await request('{ search(term: "Twin 7", limit: 1) { title publisher } }', {}, admin)).search, [
    { title: "Twin 7", publisher: "Quay" },
  ]);
  const problems = await rows("Problems");
  assert.match(problems[0], /^14\t.*rejected$/);
  assert.match(problems[1], /\tTwin 0\tkept$/);

  await press("Undo this import…");
  await press("Undo the import");
  await heading("The undo is done");
  await open("/imports");
  assert.match((await rows("Imports"))[1], /^twins.csv.*Undone/);
});

test("a second sheet and a file without a header have controls, and no message names a parameter", async () => {
  await open("/import");
  await page.getByLabel("Drop a file here").setInputFiles("../resources/import/cases/two-sheets.xlsx");
  await sees("choose them under “Sheet”.");
  await control("Sheet").selectOption("Poetry");
  await press("Check again");
  await heading("Leaves of Grass");

  await upload("bare.csv", "Walden,Henry Thoreau\nUlysses,James Joyce\n");
  await sees("tick the box that says so");
  assert.doesNotMatch(await page.locator("main").innerText(), /\w=\w|curl/);
  await page.getByLabel("The first row is already a book").check();
  await press("Check again");
  await control("Read 1 as").selectOption("TITLE");
  await press("Check again");
  await heading("Walden");
});

test("a scan in a form that edits is neither typed nor saved", async () => {
  await page.evaluate(() => localStorage.clear());
  await signIn(...ADMIN);
  const id = await addBook({ title: "Unscanned" }, admin);
  await open(`/books/${id}/edit`);
  await control("Title").focus();
  await page.keyboard.type(`${isbnOf(30)}\n`);
  await page.getByText(`The scan ${isbnOf(30)} was not used`).waitFor();
  await control("ISBN").focus();
  await page.keyboard.type(`${isbnOf(31)}\n`);
  assert.deepEqual(await stored(id, "version"), { version: 1 });
  await press("Save");
  await heading("Unscanned");
  assert.deepEqual(await stored(id, "title isbn"), { title: "Unscanned", isbn: isbnOf(31) });
});

test("a correction after a lost reply leads to the stored book, and adds no second one", async () => {
  await open("/add-book");
  await fill({ Title: "Zebrine Tale" });
  await loseReplyTo("addBook");
  await press("Save");
  await sees("The server could not be reached.");
  await fill({ Pages: "100" });
  for (const _ of [1, 2]) {
    await Promise.all([page.waitForResponse("/graphql"), press("Save")]);
    await sees("Your earlier attempt was stored after all");
  }
  await follow("Open the existing one");
  await heading("Zebrine Tale");
  assert.equal((await named("Zebrine Tale")).length, 1);
});

test("cancelling the new sign-in drops the former user's page", async () => {
  await open(`/books/${await addBook({ title: "Left Open" }, admin)}`);
  await openEntry();
  await fill({ "Private notes": "Not for the next person" });
  await endSession();
  await press("Save to my library");
  await heading("Sign in again");
  await press("Cancel");
  await page.getByRole("button", { name: "Sign out" }).waitFor({ state: "detached" });
  await page.getByLabel("Private notes").waitFor({ state: "detached" });
});

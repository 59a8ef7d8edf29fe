// The daily work of an editor, a reader and an admin on a private catalogue. Each step builds on those before it.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { openBrowser, stepsOn } from "./browser.js";
import { addBook, adminToken, request } from "./server.js";

const GOODREADS = `Title,Author,Exclusive Shelf,Bookshelves,Date Read,Private Notes
Emma,Jane Austen,read,club,2023/04/05,secret
Persuasion,Jane Austen,read,,2024/01/02,
Sanditon,Jane Austen,to-read,,,
`;

const { browser, page, complaints } = await openBrowser();
const { heading, press, follow, sees, control, titles, rows, storedToken, downloaded, signIn, audit, upload, fill } =
  stepsOn(page);
const admin = await adminToken();
after(() => browser.close());
afterEach(() => assert.deepEqual(complaints.splice(0), []));

const shownId = () => new URL(page.url()).pathname.split("/")[2];
const stored = async (fields) => (await request(`{ book(id: ${shownId()}) { ${fields} } }`, {}, admin)).book;
async function violationAt(label) {
  await page.locator('[aria-invalid="true"]').first().waitFor();
  return page.locator(`#${await control(label).getAttribute("aria-describedby")}`).textContent();
}

test("a stranger is asked to sign in, and cannot register", async () => {
  await page.goto("/");
  await heading("This catalogue is private");
  await follow("Sign in to see it");
  await heading("Sign in");
  assert.equal(await page.getByText("Make an account").count(), 0);
  await signIn(process.env.COLOPHON_ADMIN_EMAIL, process.env.COLOPHON_ADMIN_PASSWORD);
  await page.getByRole("link", { name: "Admin", exact: true }).waitFor();
});

test("a scanned ISBN fills the form, and the second scan opens the book", async () => {
  await follow("Add a book");
  await heading("Add a book");
  await page.keyboard.type("9780000000019\n");
  await sees("The form is filled from Open Library.");
  assert.equal(await control("Name 1").inputValue(), "Ann Lee");
  await control("Address of the cover").fill("");
  await audit("add-book");
  await press("Save");
  await heading("The Salt Road");
  await follow("Add a book");
  await heading("Add a book");
  await page.keyboard.type("0-00-000001-9\n");
  await heading("The Salt Road");
});

test("every field is edited, and a violation appears at its field", async () => {
  await follow("Edit");
  await heading("Edit The Salt Road");
  const { __type } = await request('{ __type(name: "BookPatch") { inputFields { name } } }', {}, admin);
  const places = await page
    .locator(".violation")
    .evaluateAll((all) => all.map(({ dataset }) => dataset.field.split(".")[0]));
  assert.deepEqual(
    __type.inputFields.filter(({ name }) => !places.includes(name)),
    [],
  );

  await fill({ Price: "9.999" });
  await press("Save");
  assert.match(await violationAt("Price"), /such as 123.45/);
  await fill({ Price: "9,5", Published: "1988-13", Genres: "Travel\nSalt", Series: "Roads", Stock: "2" });
  await press("Save");
  await sees(/must have a month/);
  assert.match(await violationAt("Published"), /month from 1 to 12/);
  await audit("violation");

  await fill({ Published: "1988" });
  await press("Add credit");
  await page.keyboard.type("ann");
  await page.locator('#author-names option[value="Ann Lee"]').waitFor({ state: "attached" });
  await fill({ "Name 2": "Bo Roy" });
  await control("Role 2").selectOption("TRANSLATOR");
  await press("Move up credit 2");
  await press("Add identifier");
  await fill({ "Identifier 1 scheme": "sku", "Identifier 1 value": "S-1" });
  await press("Add attribute");
  await fill({ "Attribute 1 name": "Shelf", "Attribute 1 value": "A3" });
  await press("Save");
  await heading("The Salt Road");
  assert.deepEqual(
    await stored("priceCents genres credits { role author { name } } identifiers { value } attributes { value }"),
    {
      priceCents: 950,
      genres: ["Travel", "Salt"],
      credits: [
        { role: "TRANSLATOR", author: { name: "Bo Roy" } },
        { role: "AUTHOR", author: { name: "Ann Lee" } },
      ],
      identifiers: [{ value: "S-1" }],
      attributes: [{ value: "A3" }],
    },
  );
});

test("a conflict shows the other person's change, and keeps both", async () => {
  await follow("Edit");
  await fill({ Subtitle: "Mine" });
  await request(
    `mutation { updateBook(id: ${shownId()}, input: {pages: 100, subtitle: "Theirs"}) { __typename } }`,
    {},
    admin,
  );
  await press("Save");
  await sees("Someone else has changed this");
  assert.deepEqual(await rows("Their changes"), ["Subtitle\tA Journey\tTheirs\tMine"]);
  await audit("conflict");
  assert.equal(await control("Pages").inputValue(), "100");
  await press("Save");
  await heading("The Salt Road");
  assert.deepEqual(await stored("subtitle pages"), { subtitle: "Mine", pages: 100 });
});

test("leaving an unsaved form asks first, and an expired session loses no typing", async () => {
  await follow("Edit");
  await fill({ Edition: "Second" });
  for (const leave of [() => follow("Trash"), () => page.evaluate(() => history.back())]) {
    await Promise.all([page.waitForEvent("dialog").then((dialog) => dialog.dismiss()), leave()]);
    await page.waitForURL(/edit$/);
  }
  await request("mutation { logout }", {}, await storedToken());
  await press("Save");
  await heading("Sign in again");
  assert.match(complaints.splice(0).join("\n"), /^[^\n]*401[^\n]*$/);
  await audit("expired");
  await fill({ Email: process.env.COLOPHON_ADMIN_EMAIL, Password: process.env.COLOPHON_ADMIN_PASSWORD });
  await press("Sign in");

  await heading("The Salt Road");
  assert.deepEqual(await stored("edition"), { edition: "Second" });
});

test("stock is adjusted, and the history reverts a change but not the stock", async () => {
  await fill({ Copies: "3" });
  await press("Take from stock");
  await page.getByRole("alert").filter({ hasText: /2/ }).waitFor();
  await press("Add to stock");
  await page.getByText("5 in stock.").waitFor();
  await audit("book");
  await follow("History");
  await heading("Version 5");
  assert.deepEqual(await rows("Changes of version 5"), ["Edition\t\tSecond"]);
  await audit("history");
  await press("Go back to version 4");
  await heading("The Salt Road");
  assert.deepEqual(await stored("edition stock"), { edition: null, stock: 5 });
});

test("duplicates are merged after a look at both", async () => {
  await addBook({ title: "Salt Road", author: "Anne Lee", volume: "1" }, admin);
  await follow("Merge a duplicate");
  await fill({ "Look for": "salt road" });
  await press("Find");
  await follow("Salt Road");
  await heading("Merge into The Salt Road");
  assert.ok((await rows("Side by side")).includes("Title\tThe Salt Road\tSalt Road\tThe Salt Road"));
  await audit("merge");
  await press("Merge");
  await heading("The Salt Road");
  assert.deepEqual(await stored("volume"), { volume: "1" });

  await follow("Ann Lee");
  await heading("Ann Lee");
  await follow("Merge a duplicate");
  await follow("Anne Lee");
  await press("Merge");
  await sees("Also Anne Lee");
});

test("an author is changed and added, and a deleted book comes back", async () => {
  await follow("Edit");
  await fill({ Country: "Wales", "Year of birth": "1950" });
  await press("Save");
  await sees("Born 1950 · Wales");
  await audit("author");
  await follow("The Salt Road");
  await heading("The Salt Road");
  await press("Delete");
  await heading("Trash");
  await audit("trash");
  await press("Undo");
  await heading("The Salt Road");

  await page.goto("/add-author");
  await fill({ Name: "Cy Dee" });
  await press("Save");
  await heading("Cy Dee");
});

test("a personal export offers the library, and a past import is undone", async () => {
  await follow("Import");
  await upload("goodreads.csv", GOODREADS);
  await page.getByLabel("Also add to my library").check();
  assert.equal(await page.getByText("secret").count(), 0);
  await press("Import");
  await sees("Library entries");
  await follow("Import another file");
  await follow("Past imports");
  await heading("Past imports");
  await audit("imports");
  await follow("goodreads.csv");
  await press("Undo this import…");
  await heading("What an undo would do");
  await audit("undo");
  await press("Undo the import");
  await heading("The undo is done");
  assert.deepEqual(await page.locator(".tally dd").allTextContents(), ["3", "0", "0", "3"]);
});

test("an admin adds a user and changes their role", async () => {
  await follow("Users");
  await heading("Users");
  await fill({ Email: "reader@example.org", Password: "short" });
  await control("Role").selectOption("EDITOR");
  await press("Add user");
  assert.match(await violationAt("Password"), /12/);
  await audit("users");
  await fill({ Password: "a password for a reader" });
  await press("Add user");
  await follow("reader@example.org");
  await heading("reader@example.org");
  await control("Role").selectOption("READER");
  await audit("user");
  await press("Save");
  await heading("Users");
  assert.deepEqual((await rows("Users"))[1], "reader@example.org\treader@example.org\tReader\tActive");
  await press("Sign out");
  await heading("This is for admins");
});

test("a reader imports a library, changes an entry, and exports it", async () => {
  for (const title of ["Emma", "Persuasion"]) await addBook({ title, author: "Jane Austen" }, admin);
  await signIn("reader@example.org", "a password for a reader");
  await follow("My library");
  await follow("Import from Goodreads, StoryGraph or a sheet");
  await upload("goodreads.csv", GOODREADS);
  await sees("The catalogue has no book");
  await press("Import");
  await follow("See my library");
  await follow("1 finished in 2023");
  await page.locator('.chart [aria-current="true"]').waitFor();
  assert.deepEqual(await titles(), ["Emma"]);

  await follow("Emma");
  await page.getByText("In my library: Read · 5 April 2023").press("Enter");
  await fill({ Comment: "Half a review" });
  await control("Status").selectOption("READING");
  await press("Add read");
  await fill({ Shelves: "club, again", "Read 2 started": "2024", "Read 2 finished": "2023" });
  await press("Save to my library");
  await sees("must not end before it starts");
  await audit("entry");
  await fill({ "Read 2 finished": "2024" });
  await press("Save to my library");
  await sees("In my library: Reading · 2024");
  assert.equal(await control("Comment").inputValue(), "Half a review");

  page.once("dialog", (dialog) => dialog.accept());
  await follow("My library");
  await page.getByRole("link", { name: "2 finished in 2024" }).waitFor();
  await audit("library");
  assert.match(await downloaded("Export my library"), /"club, again"/);
});

test("a reader changes their name and password, and makes and revokes a token", async () => {
  await follow("reader@example.org");
  await fill({ "First name": "Rea" });
  await press("Save name");
  await page.getByRole("link", { name: "Rea", exact: true }).waitFor();
  await fill({ "Current password": "a password for a reader", "New password": "another long password" });
  await press("Change password");
  await sees("Your password is changed");

  await fill({ Label: "Phone" });
  await press("Make a token");
  const token = await page.locator("#secret code").textContent();
  assert.deepEqual(await request("{ currentUser { displayName } }", {}, token), {
    currentUser: { displayName: "Rea" },
  });
  await audit("account");
  await press("Revoke");
  await page.getByRole("table").waitFor({ state: "detached" });
  await assert.rejects(request("{ hello }", {}, token));
  await press("Sign out");
  await heading("This needs an account");
  await signIn("reader@example.org", "another long password");
});

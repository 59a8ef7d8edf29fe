// @ts-check
// One visit to the page, from an empty catalogue on. Each step builds on those before it.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { openBrowser, origin, stepsOn } from "./browser.js";
import { addBook, adminToken, request } from "./server.js";

const SAMPLES = "../../main/resources/import/sample-books.csv";
const MARKUP = "<script>alert(1)</script><img src=x>";

const { browser, page, complaints } = await openBrowser();
after(() => browser.close());
afterEach(() => assert.deepEqual(complaints.splice(0), []));

const { heading, press, follow, titles, storedToken, downloaded, audit, signIn } = stepsOn(page);
const focused = () => page.locator(":focus").textContent();
const searchBox = page.getByRole("combobox", { name: "Search the catalogue" });

test("the page alone has the policy, and its files are revalidated", async () => {
  for (const path of ["/", "/books/1/history", "/search?q=a", "/page/main.js"]) {
    const { status, headers } = await fetch(origin + path);
    assert.equal(status, 200, path);
    assert.match(
      String(headers.get("content-security-policy")),
      /^default-src 'none'; script-src 'self' 'sha256-[^' ]+';.*require-trusted-types-for 'script'$/,
    );
    assert.equal(headers.get("cache-control"), "no-cache");
  }
  const ui = await fetch(`${origin}/q/graphql-ui/`);
  assert.deepEqual([ui.status, ui.headers.get("content-security-policy")], [200, null]);
  for (const path of ["/api/nothing", "/nothing", "/page/nothing.js"]) {
    assert.equal((await fetch(origin + path)).status, 404, path);
  }
});

test("an empty catalogue leads through signing in to the import, by keyboard", async () => {
  await page.goto("/");
  await page.getByRole("link", { name: "Sign in to import a file" }).press("Enter");
  await heading("Sign in");
  await audit("sign-in");
  await page.keyboard.press("Tab");
  await page.keyboard.type(String(process.env.COLOPHON_ADMIN_EMAIL));
  await page.keyboard.press("Tab");
  await page.keyboard.type("not the password\n");
  await page.getByText("The email address or the password is wrong.").waitFor();
  await page.getByLabel("Password").fill(String(process.env.COLOPHON_ADMIN_PASSWORD));
  await page.keyboard.press("Enter");
  await heading("Import books");
  assert.equal(await focused(), "Import books");
});

test("a file is tried before it is stored, and its job has an address", async () => {
  await page.getByLabel("Drop a file here").setInputFiles(SAMPLES);
  assert.equal(await page.getByLabel("Read authors as").inputValue(), "AUTHORS");
  assert.deepEqual(await request("{ books { id } }"), { books: [] });
  await heading("The first books, as they would be stored");
  assert.equal(await page.locator("h3").count(), 5);
  assert.equal(await page.getByLabel("Also add to my library").isChecked(), false);
  await audit("preview");
  await press("Import");
  await heading("The import is done");
  await page.reload();
  await heading("The import is done");
  assert.deepEqual(await page.locator(".tally dd").allTextContents(), ["37", "0", "0", "0"]);
});

test("a running job shows its progress, and then its report", async () => {
  // The sample file loads too quickly to be watched, so its job is told as half done.
  let running = true;
  await page.route("/graphql", async (route) => {
    const json = await (await route.fetch()).json();
    if (running) Object.assign(json.data.importJob ?? {}, { status: "RUNNING", progress: 0.5 });
    await route.fulfill({ json });
  });
  await page.reload();
  await page.locator('progress[value="0.5"]').waitFor();
  running = false;
  await heading("The import is done");
  await page.unroute("/graphql");
});

test("books are browsed by page, genre and author, and each view survives a reload", async () => {
  await follow("See the books");
  await follow("Next");
  await page.getByText("Page 2").waitFor();
  assert.equal((await titles()).length, 37 - 24);
  await follow("All genres");
  await follow(/^Science Fiction/);
  await heading("Science Fiction");
  await page.reload();
  await follow("Dune");
  await heading("Dune");
  await page.reload();
  await page.getByText("August 1965").waitFor();
  await follow("Frank Herbert");
  await heading("Frank Herbert");
  await page.reload();
  await heading("Frank Herbert");
  assert.deepEqual(await titles(), ["Dune", "Dune Messiah"]);
  await page.goBack();
  await heading("Dune");
  await page.goto("/genre?name=Science+Fiction");
  await heading("Science Fiction");
  await page.goto("/books/0");
  await page.locator('main[aria-busy="false"]').waitFor();
  await heading("No such book");
  assert.match(complaints.splice(0).join(), /^[^,]*status of 404[^,]*$/);
});

test("the script takes over from the server's content without moving it or the focus", async () => {
  const visitor = await browser.newPage({ baseURL: origin });
  const { search } = await request('{ search(term: "Dune Messiah") { id } }');
  for (const [path, width, selector] of [
    ["/", 1200, ".shelf a"],
    [`/books/${search[0].id}`, 390, ".credits a"],
  ]) {
    await visitor.setViewportSize({ width, height: 800 });
    const held = new Promise((resolve) => visitor.route("/graphql", resolve, { times: 1 }));
    await visitor.goto(path);
    const link = visitor.locator(selector).first();
    await link.focus();
    const served = await link.boundingBox();
    await (await held).continue();
    await visitor.locator('main[aria-busy="false"]').waitFor();
    assert.deepEqual(await link.boundingBox(), served, path);
    assert.ok(await link.evaluate((element) => element === document.activeElement), path);
  }
  await visitor.close();
});

test("suggestions follow the keys, and an answer that comes late is dropped", async () => {
  /** @type {Promise<import("playwright-core").Route>} */
  const held = new Promise((resolve) => page.route("/graphql", resolve, { times: 1 }));
  await searchBox.pressSequentially("austen");
  const late = await held;
  await searchBox.fill("earthsea");
  await page.getByRole("option", { name: "A Wizard of Earthsea" }).waitFor();
  const [answer] = await Promise.all([page.waitForResponse("/graphql"), late.continue()]);
  await answer.finished();
  await page.evaluate(() => new Promise(requestAnimationFrame));
  assert.deepEqual(await page.locator("#suggestions cite").allTextContents(), [
    "A Wizard of Earthsea",
    "The Tombs of Atuan",
  ]);
  await searchBox.press("ArrowUp");
  await audit("suggestions");
  await searchBox.press("Enter");
  await heading("The Tombs of Atuan");

  await searchBox.fill("earthsea");
  await searchBox.press("Enter");
  await heading("Results for “earthsea”");
  await page.reload();
  await heading("Results for “earthsea”");
  assert.equal(await searchBox.inputValue(), "earthsea");
});

test("facets, order and view are in the address, and links lead to a series and a publisher", async () => {
  await page.goto("/");
  await heading("The catalogue");
  await audit("catalogue");
  await page.getByLabel(/^\s*Science Fiction/).press("Space");
  await heading("Science Fiction");
  assert.equal(await page.locator("input:focus:checked").count(), 1);
  await page.getByLabel("Sort by").selectOption("PUBLISHED_ASC");
  await page.locator('main[aria-busy="false"]').waitFor();
  await page.getByLabel("Show as").selectOption("table");
  await page.getByRole("table").waitFor();
  await page.reload();
  await page.getByRole("table").waitFor();
  assert.equal(new URL(page.url()).search, "?genre=Science+Fiction&order=PUBLISHED_ASC&view=table");
  const { books } = await request('{ books(filter: {genre: "Science Fiction"}, orderBy: PUBLISHED_ASC) { title } }');
  assert.deepEqual(
    await page.locator('td a[href^="/books/"]').allTextContents(),
    books.map(({ title }) => title),
  );
  await audit("table");

  const input = { title: "Linked", publisher: "Quay & Co", series: { name: "Links", position: "1" } };
  const id = await addBook(input, await adminToken());
  for (const name of ["Quay & Co", "Links"]) {
    await page.goto(`/books/${id}`);
    await follow(name);
    await heading(name);
    assert.deepEqual(await titles(), ["Linked"]);
  }
});

test("a dropped file's columns are corrected, and all its problems download as text", async () => {
  await follow("Import");
  await heading("Import books");
  const rows = Array.from({ length: 120 }, (_, row) => `Almanac ${row},many,Harbour Press`);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "shop.csv"));
      return transfer;
    },
    ["title,=pages,Xyz", ...rows].join("\n"),
  );
  await page.dispatchEvent(".drop", "drop", { dataTransfer });
  assert.equal(await page.getByLabel("Read Xyz as").inputValue(), "ATTRIBUTE");
  assert.ok(await page.getByLabel("Keep the other columns").isChecked());
  await page.getByRole("table", { name: "Columns" }).getByText("Harbour Press").waitFor();
  await page.getByLabel("Read Xyz as").selectOption("SUBTITLE");
  await page.getByLabel("Read Xyz as").selectOption("PUBLISHER");
  await press("Check again");
  await page.locator("h2:focus").waitFor();
  assert.equal(await page.getByLabel("Read Xyz as").inputValue(), "PUBLISHER");
  await press("Import");
  await heading("The import is done");
  const { search } = await request('{ search(term: "Almanac 7", limit: 1) { publisher } }');
  assert.deepEqual(search, [{ publisher: "Harbour Press" }]);
  const lines = (await downloaded("Download all as CSV")).trimEnd().split("\r\n");
  assert.equal(lines.length, 1 + 120);
  assert.match(lines[120], /^"121","'=pages",/);
});

test("a file whose titles are not found is read once their column is named", async () => {
  await follow("Import another file");
  const file = { name: "odd.csv", mimeType: "text/csv", buffer: Buffer.from("Abc,Xyz\nEmma,1\n") };
  await page.getByLabel("Drop a file here").setInputFiles(file);
  await page.getByLabel("Read Abc as").selectOption("TITLE");
  await press("Check again");
  await page.getByRole("button", { name: "Import", exact: true }).waitFor();
  assert.equal(await page.getByLabel("Read Abc as").inputValue(), "TITLE");
});

test("an editor downloads the catalogue, and signing out ends the token", async () => {
  await page.goto("/import");
  assert.match(await downloaded("CSV"), /Pride and Prejudice/);
  const headers = { authorization: `Bearer ${await storedToken()}` };
  await press("Sign out");
  await heading("This needs an account");
  assert.equal((await fetch(`${origin}/api/books`, { headers })).status, 401);
});

test("a cover is shown, and asked for without a referrer", async () => {
  const coverUrl = `${origin}/page/icon.svg?cover`;
  const id = await addBook({ title: "Pictured", coverUrl }, await adminToken());
  const [asked] = await Promise.all([page.waitForRequest(coverUrl), page.goto(`/books/${id}`)]);
  await page.locator(".cover.pictured img").waitFor();
  assert.equal(await asked.headerValue("referer"), null);
});

test("markup stays text, and a cover that is no image leaves the made one", async () => {
  const coverUrl = `${origin}/q/health/live`;
  const input = { title: MARKUP, author: MARKUP, description: MARKUP, genres: [MARKUP], coverUrl };
  await page.goto(`/books/${await addBook(input, await adminToken())}`);
  await heading(MARKUP);
  await page.locator(".cover img").waitFor({ state: "detached" });
  assert.equal(await page.locator(".cover b").textContent(), MARKUP);
  assert.equal(await page.locator("main script, main img").count(), 0);
});

test("a new reader writes, changes and deletes a review", async () => {
  await follow("Sign in to write a review");
  await follow("Make an account");
  await heading("Make an account");
  await page.getByLabel("Email").fill("reader@example.org");
  await page.getByLabel("Password").fill("a password for a reader");
  await press("Register");
  await page.getByLabel("Rating").press("ArrowRight");
  await page.getByLabel("Comment").fill(MARKUP);
  await press("Save review");
  await page.getByRole("article").getByRole("img", { name: "3.25 of 5 stars" }).waitFor();
  assert.equal(await page.locator(".review p").textContent(), MARKUP);
  await page.getByLabel("Rating").press("End");
  await page.getByLabel("It gives away the plot").check();
  await press("Save review");
  await page
    .getByRole("article")
    .getByRole("img", { name: /^5 of 5/ })
    .waitFor();
  assert.equal(await page.locator(".review p").isVisible(), false);
  await page.getByText("Show the spoiler").press("Enter");
  await page.locator(".review p").waitFor();
  page.once("dialog", (dialog) => dialog.accept());
  await press("Delete review");
  await heading("No reviews");
});

test("nothing is wider than a phone", async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  for (const address of [page.url(), "/", "/genres"]) {
    await page.goto(address);
    await page.locator("h1").waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340, address);
  }
});

test("the GraphQL UI opens with an example that works", async () => {
  const link = await page.getByRole("link", { name: "GraphQL UI" }).getAttribute("href");
  const { books } = await request(String(new URL(String(link), origin).searchParams.get("query")));
  assert.equal(books.length, 5);
});

test("the GraphQL UI sends variables and headers, and keeps them and passwords out of its address", async () => {
  const ui = await browser.newPage({ baseURL: origin });
  const query = "query ($name: String) { hello(name: $name) currentUser { role } }";
  /** @type {(editor: number, text: string) => Promise<void>} */
  const type = (editor, text) =>
    ui
      .locator(".graphiql-editor .CodeMirror")
      .nth(editor)
      .evaluate((box, value) => box.CodeMirror.setValue(value), text);
  const inAddress = (part) => ui.waitForURL((url) => url.searchParams.get("query") === part);

  await ui.goto(`/q/graphql-ui/?query=${encodeURIComponent('{ hello(name: "a+b") }')}&variables=%7B%7D`);
  await ui.locator(".graphiql-execute-button").click();
  await ui.getByText("Hello, a+b!").waitFor();
  await type(1, '{"name": "hidden"}');
  await type(2, JSON.stringify({ Authorization: `Bearer ${await storedToken()}` }));
  await type(0, query);
  await inAddress(query);
  await ui.locator(".graphiql-execute-button").click();
  await ui.getByText("Hello, hidden!").waitFor();
  await ui.getByText('"READER"').waitFor();
  assert.deepEqual([...new URL(ui.url()).searchParams.keys()], ["query"]);

  await type(0, 'mutation { login(email: "a@example.org", password: "a secret") { __typename } }');
  await inAddress(null);
  await ui.close();
});

test("an admin sees that there is no backup, and is warned when backups fail", async () => {
  await page.goto("/");
  await heading("The catalogue");
  assert.equal(await page.locator("#backup-status").textContent(), "");
  await press("Sign out");
  await page.getByRole("link", { name: "Sign in", exact: true }).waitFor();
  await signIn(String(process.env.COLOPHON_ADMIN_EMAIL), String(process.env.COLOPHON_ADMIN_PASSWORD));
  await page.locator("footer").getByText("There is no daily backup yet. Set COLOPHON_BACKUP_DIR").waitFor();

  const backupStatus = { enabled: true, lastSuccessAt: "2026-03-09T12:00:00Z", failure: "The disk is full." };
  await page.route("**/graphql", (route) =>
    route.request().postData()?.includes("backupStatus")
      ? route.fulfill({ json: { data: { backupStatus } } })
      : route.fallback(),
  );
  await page.reload();
  await page
    .locator("footer")
    .getByText(/Last backup: \d+ Mar 2026/)
    .waitFor();
  await page.getByRole("alert").getByText("The daily backup failed: The disk is full.").waitFor();
  await audit("backup-warning");
  await page.unroute("**/graphql");
});

test("a token that has ended is dropped, and the view is shown without it", async () => {
  await request("mutation { logout }", {}, String(await storedToken()));
  await page.goto("/");
  await heading("The catalogue");
  assert.equal(await storedToken(), null);
  assert.match(complaints.splice(0).join("\n"), /^[^\n]*401[^\n]*$/);
});

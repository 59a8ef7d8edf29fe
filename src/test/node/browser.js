// @ts-check
// Chromium, kept to the server under test. colophon.page.PageIT finds the program.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import axe from "axe-core";
import { chromium } from "playwright-core";

export const origin = String(process.env.COLOPHON_URL);

export async function openBrowser() {
  assert.ok(process.env.CHROMIUM, "Set CHROMIUM, or run these tests with ./mvnw verify.");
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${new URL(origin).hostname}`,
    ],
  });
  // Far from UTC, so that a date in the wrong zone shows.
  const context = await browser.newContext({
    baseURL: origin,
    viewport: { width: 1200, height: 800 },
    timezoneId: "Pacific/Kiritimati",
  });
  context.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 15_000));
  const page = await context.newPage();

  /** @type {string[]} Console errors, policy violations among them, and requests to other hosts. */
  const complaints = [];
  page.on("console", (line) => line.type() === "error" && complaints.push(line.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  await page.route(
    (url) => url.origin !== origin,
    (route) => {
      complaints.push(`A request to ${route.request().url()}`);
      return route.abort();
    },
  );
  return { browser, context, page, complaints };
}

/**
 * The steps that the tests of the page share.
 * @param {import("playwright-core").Page} page
 */
export function stepsOn(page) {
  const exactly = (role, name) => page.getByRole(role, { name, exact: true });
  const settled = () => page.locator('main[aria-busy="false"]').waitFor();
  const steps = {
    heading: (name) => exactly("heading", name).waitFor(),
    // A button rests for a moment after it has worked, so that a double click counts once.
    press: (name) => exactly("button", name).and(page.locator(":not([aria-disabled])")).press("Enter"),
    follow: (name) => exactly("link", name).press("Enter"),
    sees: (text) => page.locator("main").getByText(text).first().waitFor(),
    control: (label) => page.getByLabel(new RegExp(`^${label}`)).first(),
    titles: () => settled().then(() => page.locator(".shelf cite").allTextContents()),
    rows: async (name) => (await exactly("table", name).locator("tbody tr").allInnerTexts()).map((row) => row.trim()),
    upload: (name, content) =>
      page.getByLabel("Drop a file here").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) }),
    async fill(values) {
      for (const [label, value] of Object.entries(values)) await steps.control(label).fill(value);
    },
    /** Lets the next request with this word reach the server, and loses its reply. */
    async loseReplyTo(word) {
      await page.route("/graphql", async function lose(route) {
        if (!route.request().postData().includes(word)) return route.fallback();
        await route.fetch();
        await route.abort();
        await page.unroute("/graphql", lose);
      });
    },
    storedToken: () => page.evaluate(() => localStorage.getItem("colophon.token")),
    async downloaded(button) {
      const [file] = await Promise.all([page.waitForEvent("download"), steps.press(button)]);
      return readFile(await file.path(), "utf8");
    },
    async signIn(email, password) {
      await page.goto("/sign-in");
      await steps.control("Email").fill(email);
      await steps.control("Password").fill(password);
      await steps.press("Sign in");
      await exactly("button", "Sign out").waitFor();
    },
    /** Checks the present view with axe-core, wide and light, and then narrow and dark. SCREENSHOTS names a folder. */
    async audit(name) {
      await settled();
      await page.evaluate(axe.source);
      for (const [width, colorScheme] of [
        [360, "dark"],
        [1200, "light"],
      ]) {
        await page.setViewportSize({ width, height: 800 });
        await page.emulateMedia({ colorScheme });
        const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
        const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
        assert.deepEqual(found, [], `${name} at ${width}`);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, `the width of ${name}`);
        const folder = process.env.SCREENSHOTS;
        if (folder) await page.screenshot({ path: `${folder}/${name}-${width}.png`, fullPage: true });
      }
    },
  };
  return steps;
}

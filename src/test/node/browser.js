// @ts-check
// Chromium, kept to the server under test. colophon.page.PageIT finds the program.
import assert from "node:assert/strict";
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
  const page = await browser.newPage({ baseURL: origin, viewport: { width: 1200, height: 800 } });
  page.setDefaultTimeout(15_000);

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
  return { browser, page, complaints };
}

// Photographing covers, and deciding on books that look alike. The catalogue is private.
import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { openBrowser, origin, stepsOn } from "./browser.js";
import { addBook, adminToken, request } from "./server.js";

const { browser, page, complaints } = await openBrowser();
const { heading, press, follow, sees, signIn, audit, rows } = stepsOn(page);
const admin = await adminToken();
after(() => browser.close());
afterEach(() => assert.deepEqual(complaints.splice(0), []));
before(() => signIn(process.env.COLOPHON_ADMIN_EMAIL, process.env.COLOPHON_ADMIN_PASSWORD));

/** A JPEG that lies on its side, with the camera's note of that and a secret beside it. */
async function photograph() {
  const plain = await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(3000, 2000);
    canvas.getContext("2d").fillRect(0, 0, 9, 9);
    return [...new Uint8Array(await (await canvas.convertToBlob({ type: "image/jpeg" })).arrayBuffer())];
  });
  const exif = Buffer.concat([
    Buffer.from("Exif\0\0MM"),
    Buffer.from("002a00000008000101120003000000010006000000000000", "hex"),
    Buffer.from("SECRET PLACE"),
  ]);
  return Buffer.concat([Buffer.from([0xff, 0xd8, 0xff, 0xe1, 0, exif.length + 2]), exif, Buffer.from(plain.slice(2))]);
}

/** @type {(place: string, size: number[]) => Promise<unknown>} */
const shows = (place, size) =>
  page.waitForFunction(
    ([selector, [width, height]]) => {
      const image = document.querySelector(`${selector} .pictured img`);
      return image?.naturalWidth === width && image.naturalHeight === height;
    },
    [place, size],
  );

test("a photograph is turned upright, scaled and stripped, and a replaced one comes back", async () => {
  const book = await addBook({ title: "Lighthouses" }, admin);
  await page.goto(`/books/${book}`);
  await follow("Cover");
  const picture = page.getByLabel("Choose a picture");
  await picture.setInputFiles({ name: "a.jpg", mimeType: "image/jpeg", buffer: Buffer.from("no picture") });
  await sees("cannot read the file");
  await picture.setInputFiles({ name: "a.jpg", mimeType: "image/jpeg", buffer: await photograph() });
  await shows(".book", [1067, 1600]);
  await shows(".shelf", [320, 480]);
  const { url } = (await request(`{ book(id: ${book}) { cover { url } } }`, {}, admin)).book.cover;
  const stored = await fetch(origin + url, { headers: { authorization: `Bearer ${admin}` } });
  assert.doesNotMatch(await stored.text(), /SECRET|Exif/);

  await press("Turn it to the right");
  await shows(".book", [1600, 1067]);
  await audit("cover");
  await press("Bring back");
  await shows(".book", [1067, 1600]);

  await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(20, 30);
    canvas.getContext("2d");
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File([await canvas.convertToBlob()], "pasted.png"));
    dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  });
  await shows(".book", [20, 30]);
  await follow("Back to the book");
  await heading("Lighthouses");
  await shows(".book", [20, 30]);
});

test("look-alikes are merged, linked and told apart", async () => {
  const books = [];
  for (const published of ["1901", "1902", "1903", "1904"]) {
    books.push(await addBook({ title: "AAA Odes", author: "A Poet", published }, admin));
  }
  const group = page.locator("form", { hasText: "AAA Odes" });
  const decide = async (button, unticked) => {
    for (const number of unticked) await group.getByLabel(`Book ${number}`).uncheck();
    await group.getByRole("button", { name: button }).and(page.locator(":not([aria-disabled])")).press("Enter");
  };
  await page.goto("/");
  await follow("Look-alikes");
  await decide("Merge duplicates", []);
  await sees("Tick two books");
  await audit("lookalikes");
  await decide("Merge duplicates", [3, 4]);
  await press("Merge");
  await heading("Look-alikes");
  await decide("Editions of one work", [3]);
  await page.getByText("The editions are linked.").waitFor();
  await group.getByLabel("Book 3").check();
  await decide("Distinct books", []);
  await group.waitFor({ state: "detached" });

  await page.goto(`/books/${books[0]}`);
  await heading("Other editions");
  await audit("other-editions");
  await follow("All 2 editions");
  await press("Link");
  await sees("Nothing else matches");
  assert.equal((await rows("Editions")).length, 3);
  await audit("editions");
  await page.getByRole("button", { name: "Unlink" }).first().press("Enter");
  await page.getByRole("button", { name: "Link", exact: true }).waitFor();
  assert.equal((await rows("Editions")).length, 2);
});

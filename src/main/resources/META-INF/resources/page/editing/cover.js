// @ts-check
// Giving a book a cover from a file, the clipboard or the camera, and bringing back an earlier one.
import { html, nothing } from "lit-html";
import { download, graphql, mutate, write } from "../api.js";
import { announce, controlOf, find } from "../dom.js";
import { cover } from "../parts/cover.js";
import { actionButton, buttons, form } from "../parts/forms.js";
import { desk, notFound } from "../parts/notices.js";
import { paging } from "../parts/paging.js";
import { refresh } from "../router.js";
import { moment } from "../words.js";
import { versionsOf } from "./pictures.js";

const COVERS = `query Covers($id: ID!, $limit: Int, $offset: Int) { book(id: $id) { id title cover { ...CoverImages }
  coverHistory(limit: $limit, offset: $offset) { id at user { displayName } cover { ...CoverImages } } } }`;
const RESTORE = `mutation RestoreCover($id: ID!) { result: restoreCover(id: $id) { ...Errors } }`;

/** @typedef {NonNullable<Api.CoversQuery["book"]>} Book */

/** @type {import("../router.js").View} */
export async function coverView({ id, query, signal }) {
  const page = paging(query, 12);
  const { book } = await graphql(COVERS, { id, ...page.variables });
  if (!book) return notFound("book");
  const path = `/api/books/${book.id}/cover`;
  /** @type {File | undefined} */
  let chosen;

  /** @type {(picture: Blob, quarterTurns?: number) => Promise<void>} */
  async function save(picture, quarterTurns) {
    const body = new FormData();
    for (const [name, version] of Object.entries(await versionsOf(picture, quarterTurns))) body.append(name, version);
    await write("PUT", path, body);
    await done("The cover is saved.");
  }
  /** @param {File | undefined} file */
  function take(file) {
    if (!file) return;
    chosen = file;
    find("#cover-picture").closest("form")?.requestSubmit();
  }
  /** @param {Event} event */
  function choose(event) {
    take(controlOf(event).files?.[0]);
    controlOf(event).value = "";
  }
  /** @param {DragEvent} event Elsewhere, a dropped file is imported. */
  function drop(event) {
    event.preventDefault();
    event.stopPropagation();
    find("#cover-picture").classList.remove("over");
    take(event.dataTransfer?.files[0]);
  }
  addEventListener("paste", (event) => take(event.clipboardData?.files[0]), { signal });

  const uploaded = book.cover?.uploaded ? book.cover : null;
  const history = book.coverHistory ?? [];
  return desk(
    `Cover of ${book.title}`,
    html`<p><a href="/books/${book.id}">Back to the book</a></p>
      <div class="book" @drop=${drop}>
        ${cover(book, "url")}
        <div>
          ${form(
            async () => chosen && save(chosen),
            html`<label class="drop" id="cover-picture">
                Choose a picture, or drop or paste it here
                <input class="unseen" type="file" accept="image/*" @change=${choose} />
              </label>
              <label class="drop camera">
                Take a photograph
                <input class="unseen" type="file" accept="image/*" capture="environment" @change=${choose} />
              </label>`,
          )}
          ${
            uploaded
              ? buttons(
                  actionButton("Turn it to the right", async () => save(await download(uploaded.url), 1)),
                  actionButton("Remove the cover", () =>
                    write("DELETE", path).then(() => done("The cover is removed.")),
                  ),
                )
              : nothing
          }
        </div>
      </div>`,
    history.length > 0 &&
      html`<h2>History</h2><ul class="shelf">${page.shown(history).map((one) => entry(book, one))}</ul>`,
    page.links(history),
  );
}

/** @type {(book: Book, change: NonNullable<Book["coverHistory"]>[number]) => unknown} */
function entry(book, { id, at, user, cover: images }) {
  const restore = () => mutate(RESTORE, { id }).then(() => done("The cover is back."));
  return html`<li>
    ${cover({ title: images ? book.title : "Removed", cover: images })}
    <p>${[moment(at), user?.displayName].filter(Boolean).join(" · ")}</p>
    ${images && images.url !== book.cover?.url ? actionButton("Bring back", restore) : nothing}
  </li>`;
}

/** @param {string} message */
async function done(message) {
  await refresh();
  announce(message);
}

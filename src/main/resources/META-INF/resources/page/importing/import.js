// @ts-check
// Files in, and files out.
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { download, graphql } from "../api.js";
import { controlOf, saveFile, stateful } from "../dom.js";
import { buttons, form } from "../parts/forms.js";
import { loadCurrencies } from "../parts/money.js";
import { desk } from "../parts/notices.js";
import { go } from "../router.js";
import { hasRole, onUserChange } from "../session.js";
import { preview } from "./preview.js";

const EXPORTS = { csv: "CSV", xlsx: "Excel", jsonl: "JSON Lines" };

/** @type {File | undefined} One that was dropped on another view, or before signing in. */
let dropped;
/** @type {((file: File) => void) | undefined} Set while the import view is shown. */
let onFile;

/** A file may be dropped on any view. Otherwise the browser would leave the page to show it. */
export function acceptDroppedFiles() {
  /** @param {DragEvent} event */
  async function drag(event) {
    if (!event.dataTransfer?.types.includes("Files") || event.defaultPrevented) return;
    event.preventDefault();
    document.querySelector(".drop")?.classList.toggle("over", event.type === "dragover");
    const file = event.type === "drop" ? event.dataTransfer.files[0] : undefined;
    if (file && onFile) {
      onFile(file);
    } else if (file) {
      dropped = file;
      await go("/import");
      if (location.pathname !== "/import") dropped = undefined;
    }
  }
  addEventListener("dragover", drag);
  addEventListener("dragleave", drag);
  addEventListener("drop", drag);
  onUserChange((former) => {
    if (former) dropped = undefined;
  });
}

/** @type {import("../router.js").View} */
export async function importView({ user, query, signal }) {
  const [{ importFields: fields }] = await Promise.all([
    graphql(`query ImportFields { importFields { field addsUp } }`),
    loadCurrencies(),
  ]);
  signal.throwIfAborted();
  const isEditor = hasRole(user, "EDITOR");
  const forLibrary = !isEditor || query.has("library");
  let stop = new AbortController();
  signal.addEventListener("abort", () => {
    stop.abort();
    onFile = undefined;
  });

  const stage = stateful({ trial: /** @type {unknown} */ (nothing) }, (state, redraw) => {
    onFile = (file) => {
      stop.abort();
      stop = new AbortController();
      const options = new URLSearchParams({
        ...(isEditor && { otherColumns: "keep" }),
        ...(forLibrary && { library: "mine" }),
      });
      state.trial = keyed(stop, preview({ file, options, fields, isEditor, signal: stop.signal }));
      redraw();
    };
    const file = dropped;
    dropped = undefined;
    if (file) queueMicrotask(() => onFile?.(file));
    return html`<section>${state.trial}</section>`;
  });
  return desk(
    isEditor ? "Import books" : "Import into my library",
    dropZone(),
    !isEditor && html`<p>Books that the catalogue has go into your library. The others are listed as problems.</p>`,
    stage,
    html`<p><a href="/imports">Past imports</a></p>`,
    isEditor && exports(),
  );
}

function dropZone() {
  /** @param {Event} event */
  function choose(event) {
    const input = controlOf(event);
    const file = input.files?.[0];
    // Otherwise choosing the same file again, after mending it, would be no change.
    input.value = "";
    if (file) onFile?.(file);
  }
  return html`<label class="drop">
    <input type="file" class="unseen" @change=${choose} />
    <strong>Drop a file here, or choose one</strong>
    <span class="quiet">CSV, Excel, ODS, JSON, ONIX or MARC. You get a preview first.</span>
  </label>`;
}

function exports() {
  return form(
    async (_, { button: format }) =>
      saveFile(await download(`/api/export?editable=true&format=${format}`), `books.${format}`),
    html`<h2>Export the catalogue</h2>
      <p>You can edit the file and import it again. Only the cells that you have edited are applied.</p>

      ${buttons(...Object.entries(EXPORTS).map(([value, name]) => html`<button value=${value}>${name}</button>`))}`,
  );
}

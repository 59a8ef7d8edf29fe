// @ts-check
// The search box and the account links above every view.
import { fill, find, h, moveFocus } from "../dom.js";
import { go } from "../router.js";
import { isEditor, signOut } from "../session.js";
import { signInLink } from "./notices.js";

const TYPING_PAUSE_MS = 200;

const box = /** @type {HTMLInputElement} */ (find("#search input"));
/** @type {number | undefined} */
let pause;

export function watchSearchBox() {
  box.addEventListener("input", () => {
    cancelSearch();
    pause = setTimeout(search, TYPING_PAUSE_MS, false);
  });
  find("#search").addEventListener("submit", (event) => {
    event.preventDefault();
    search(true);
  });
  addEventListener("popstate", cancelSearch);
  addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a")) cancelSearch();
  });
}

/** @param {import("../router.js").Visit} visit */
export function updateMasthead({ query, user }) {
  const term = query.get("q") ?? "";
  if (pause === undefined && box.value.trim() !== term) box.value = term;
  fill(
    find("#account"),
    isEditor(user) && h("a", { href: "/import" }, "Import"),
    user && h("span", { class: "quiet" }, user.displayName),
    user ? h("button", { class: "link", click: leave }, "Sign out") : signInLink("Sign in"),
  );
}

/** @param {boolean} focus whether to leave the box for the results */
function search(focus) {
  cancelSearch();
  const q = box.value.trim();
  // One search is one step of the history, however many keys it took.
  const replace = location.pathname === "/search";
  go(q ? `/search?${new URLSearchParams({ q })}` : "/", { replace, focus });
}

function cancelSearch() {
  clearTimeout(pause);
  pause = undefined;
}

async function leave() {
  await signOut();
  moveFocus(find("main"));
}

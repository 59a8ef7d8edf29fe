// @ts-check
// The session's token, which outlives a reload and is shared by all tabs.
const KEY = "colophon.token";
const changes = new EventTarget();

export function token() {
  return localStorage.getItem(KEY);
}

/** @param {string | null} value */
export function setToken(value) {
  if (value) {
    localStorage.setItem(KEY, value);
  } else {
    localStorage.removeItem(KEY);
  }
  changes.dispatchEvent(new Event("change"));
}

/** @param {() => void} listener */
export function onTokenChange(listener) {
  changes.addEventListener("change", listener);
  addEventListener("storage", (event) => event.key === KEY && listener());
}

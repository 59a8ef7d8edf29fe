// @ts-check
// The session's token, which outlives a reload and is shared by all tabs. session.js decides when this tab takes it.

const TOKEN = "colophon.token";
const EXPIRED = "colophon.expired";

export function storedToken() {
  return localStorage.getItem(TOKEN);
}

/** Whether the token is gone because the server refused it, and not because its user signed out. */
export function hasExpired() {
  return localStorage.getItem(EXPIRED) !== null;
}

/** @param {string | null} value */
export function storeToken(value) {
  if (value) {
    localStorage.setItem(TOKEN, value);
  } else {
    localStorage.removeItem(TOKEN);
  }
  localStorage.removeItem(EXPIRED);
}

/** @param {string} refused a token that a newer one may already have replaced */
export function expireToken(refused) {
  if (refused !== storedToken()) return;
  localStorage.setItem(EXPIRED, "true");
  localStorage.removeItem(TOKEN);
}

/** @param {() => void} listener called whenever another tab may have changed the token */
export function watchToken(listener) {
  addEventListener("storage", ({ key }) => (key === null || key === TOKEN || key === EXPIRED) && listener());
  // A tab that was asleep, or kept for the Back button, has missed those events.
  addEventListener("pageshow", ({ persisted }) => persisted && listener());
  document.addEventListener("visibilitychange", () => document.hidden || listener());
}

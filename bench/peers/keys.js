// @ts-check
// The derived columns, as Colophon computes them for English text.

/** @type {(text: string) => string} */
export const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/\s+/g, " ").trim();

/** @type {(text: string) => string[]} */
export const words = (text) => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];

/** @type {(name: string) => string} */
export const nameKey = (name) => name.normalize("NFKC").toLowerCase().replace(/\s/g, "");

/** @type {(title: string) => string} */
export const sortKey = (title) => fold(title).replace(/^(the|an?) /, "");

/** @type {(text: string) => number} Java's String.hashCode. */
export function hashCode(text) {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

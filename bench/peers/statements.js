// @ts-check
// The driver prepares a statement once on each connection, if it has a name.

/** @type {Map<string, string>} */
const names = new Map();

/** @type {(text: string, values: unknown[]) => import("pg").QueryConfig} */
export function prepared(text, values) {
  if (!names.has(text)) names.set(text, `statement${names.size}`);
  return { name: names.get(text), text, values };
}

// @ts-check
// The driver prepares a statement once on each connection, if it has a name.

/** By default, a pause between a server's turns would close its connections and lose their plans. */
export const POOL = { connectionString: process.env.DATABASE_URL, idleTimeoutMillis: 0 };

/** @type {Map<string, string>} */
const names = new Map();

/** @type {(text: string, values: unknown[]) => import("pg").QueryConfig} */
export function prepared(text, values) {
  if (!names.has(text)) names.set(text, `statement${names.size}`);
  return { name: names.get(text), text, values };
}

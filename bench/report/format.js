// @ts-check
// Numbers, tables and progress lines.

/** @type {(value: number, decimals?: number) => string} */
export const number = (value, decimals = 0) =>
  value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** @type {(header: string[], rows: string[][]) => string} */
export const table = (header, rows) =>
  [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** @type {(ratio: number, met: boolean) => string} */
export const judged = (ratio, met) => (met ? number(ratio, 2) : `**${number(ratio, 2)}** (miss)`);

/** @type {Record<string, string>} */
const LABELS = { colophon: "Colophon", mercurius: "Mercurius", postgraphile: "PostGraphile" };

/** @type {(server: string) => string} */
export function labelOf(server) {
  if (server.endsWith("-cache")) return `${labelOf(server.replace(/-cache$/, ""))} with its cache`;
  return LABELS[server] ?? `Colophon (${server})`;
}

/** @type {(message: string) => void} */
export const progress = (message) => console.error(`[${number(process.uptime()).padStart(5)} s] ${message}`);

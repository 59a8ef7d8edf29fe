// @ts-check
// Times the import of the large catalogue, and a plain COPY of the rows that it wrote.
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { launchColophonOn } from "../colophon.js";
import { sql } from "../data/postgres.js";
import { sum } from "../processes.js";
import { judged, number, progress, table } from "../report/format.js";

const TARGET = 1.6;

/** In the order of their creation, which suits their foreign keys. */
const CATALOGUE_TABLES = `
  select relname as name from pg_class
  where relnamespace = current_schema()::regnamespace and relkind = 'r'
    and relname !~ '^(flyway_|change_log$|import_|job_|event|user_account$|password$|token$)' order by oid`;

/** @typedef {{ name: string, rows: number, seconds: number }} Copied */

/**
 * Copies into freshly migrated tables, with their indexes, constraints and triggers in place.
 * @param {import("../main.js").Setup} setup
 * @param {string} source
 * @returns {Promise<Copied[]>}
 */
async function timeCopy({ catalogues, command }, source) {
  const target = await catalogues.create("bench_copy");
  await (await launchColophonOn(command, target)).stop();
  const folder = mkdtempSync(join(tmpdir(), "colophon-bench-"));
  // PostgreSQL writes here, and may be another user.
  chmodSync(folder, 0o1733);
  const file = pg.escapeLiteral(join(folder, "rows"));
  const copied = [];
  try {
    // Otherwise autovacuum would work on the imported tables during the COPY.
    await sql(source, "vacuum (analyze)");
    for (const { name } of await sql(source, CATALOGUE_TABLES)) {
      const [{ rows }] = await sql(source, `select count(*)::int as rows from ${name}`);
      const filledByTrigger = (await sql(target, `select from ${name} limit 1`)).length > 0;
      if (!rows || filledByTrigger) continue;
      await sql(source, `copy ${name} to ${file}`);
      await sql(target, "checkpoint");
      const startedAt = performance.now();
      await sql(target, `copy ${name} from ${file}`);
      copied.push({ name, rows, seconds: (performance.now() - startedAt) / 1000 });
    }
  } finally {
    rmSync(folder, { recursive: true });
    await catalogues.drop("bench_copy");
  }
  return copied;
}

/** @type {(setup: import("../main.js").Setup) => Promise<import("../main.js").Outcome>} */
export async function measureImport(setup) {
  const books = setup.options.large;
  let importSeconds = NaN;
  /** @type {Copied[]} */
  let copied = [];
  await setup.catalogues.load(books, async (database, seconds) => {
    importSeconds = seconds;
    progress(`Imported in ${number(seconds, 1)} s. Copying the same rows`);
    copied = await timeCopy(setup, database);
  });
  const copySeconds = sum(copied.map(({ seconds }) => seconds));
  const ratio = importSeconds / copySeconds;
  const markdown = [
    "## Import",
    table(
      ["books", "import, s", "COPY, s", `ratio (at most ${TARGET})`],
      [[number(books), number(importSeconds, 1), number(copySeconds, 1), judged(ratio, ratio <= TARGET)]],
    ),
    table(
      ["table", "rows", "COPY, s"],
      copied.map(({ name, rows, seconds }) => [`\`${name}\``, number(rows), number(seconds, 1)]),
    ),
  ].join("\n\n");
  return { figures: { books, importSeconds, copySeconds, ratio, copied }, markdown, errors: 0 };
}

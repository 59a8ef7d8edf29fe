// @ts-check
// Fills a database: books through Colophon's import, reviews and sales by SQL.
import { once } from "node:events";
import { createReadStream, createWriteStream, statSync } from "node:fs";
import { request as post } from "node:http";
import { json } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { csvLines } from "../catalogue.js";
import { launchColophonOn, logIn, request } from "../colophon.js";
import { sql } from "./postgres.js";

/** @type {(file: string, books: number) => Promise<void>} */
export function writeCsv(file, books) {
  const lines = Iterator.from(csvLines(books)).map((line) => `${line}\n`);
  return pipeline(lines, createWriteStream(file, { highWaterMark: 1 << 20 }));
}

/** @type {(url: string, token: string, file: string) => Promise<string>} The id of the job. */
async function upload(url, token, file) {
  const headers = {
    authorization: `Bearer ${token}`,
    "content-type": "text/csv",
    "content-length": statSync(file).size,
  };
  const sending = post(`${url}/api/imports`, { method: "POST", headers });
  createReadStream(file).pipe(sending);
  const [response] = await once(sending, "response");
  const answer = /** @type {{ id?: string }} */ (await json(response));
  if (!answer.id) throw new Error(`The import was refused: ${JSON.stringify(answer)}`);
  return answer.id;
}

/**
 * Imports on a server that has just started.
 * @param {string[]} command
 * @param {string} database
 * @param {string} file
 * @param {number} books
 * @returns {Promise<number>} seconds from the upload's first byte to the job's end
 */
export async function importCsv(command, database, file, books) {
  const server = await launchColophonOn(command, database);
  try {
    const token = await logIn(server.url);
    await sql(database, "checkpoint");
    const startedAt = performance.now();
    const id = await upload(server.url, token, file);
    for (;;) {
      const query = "query ($id: ID!) { importJob(id: $id) { status error created rejected } }";
      const { importJob: job } = await request(server.url, query, { id }, token);
      if (job.status === "DONE" && job.created === books) return (performance.now() - startedAt) / 1000;
      if (job.status !== "RUNNING") throw new Error(`Importing ${books} books ended with ${JSON.stringify(job)}`);
      await sleep(250);
    }
  } finally {
    await server.stop();
  }
}

/**
 * Four books in ten get reviews: most of them one or two, a few of them hundreds. Chance is a hash of
 * the ISBN, so a book has the same reviews in every catalogue.
 * @param {string} database
 */
export async function addReviews(database) {
  await sql(
    database,
    `insert into review (book_id, quarters, comment)
     select id, 4 + (hashtext(isbn || number) & 65535) % 17,
            repeat('Worth reading, though slow in the middle. ', (hashtext(number || isbn) & 3)) || 'Review ' || number
     from book, generate_series(1, least(500, power(65536.0::float8 / (1 + (hashtext(isbn || 'count') & 65535)), 0.75))::int) number
     where (hashtext(isbn) & 65535) % 10 < 4`,
  );
}

/**
 * One sale for each book, back from the end of 2019 at 200 a day, each after a delivery. So a larger catalogue has
 * a longer ledger, and a month of it has as many sales.
 * @param {string} database
 */
export async function addSales(database) {
  await sql(
    database,
    `insert into stock_movement (at, kind, book_id, title, delta, unit_price_cents, currency)
     select timestamptz '2020-01-01Z' - place * interval '1 day' / 200, kind, id, title, delta,
            case kind when 'SALE' then price_cents end, case kind when 'SALE' then currency end
     from (select *, row_number() over (order by hashtext(isbn || 'sale')) as place from book) sold,
          (values ('DELIVERY', 1), ('SALE', -1)) step (kind, delta)
     order by place desc, kind`,
  );
}

/**
 * Leaves PostgreSQL and Colophon nothing to catch up on during a measurement.
 * @param {string} database
 */
export async function settle(database) {
  for (const statement of ["truncate event_outbox, event", "vacuum (analyze)", "checkpoint"])
    await sql(database, statement);
}

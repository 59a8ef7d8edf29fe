// @ts-check
// The benchmark's databases. They are kept between runs, until the tables or the generator change.
import { createHash } from "node:crypto";
import { globSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { progress } from "../report/format.js";
import { addReviews, addSales, importCsv, settle, writeCsv } from "./loading.js";
import { sibling, sql, startEmbedded } from "./postgres.js";

const BENCH = dirname(import.meta.dirname);
const WORK = join(BENCH, "work");
const INGREDIENTS = [
  "catalogue.js",
  "data/loading.js",
  "../src/main/resources/db/migration/*",
  "../src/main/java/**/NewCluster.java",
];

function fingerprint() {
  const hash = createHash("sha256");
  for (const file of globSync(INGREDIENTS, { cwd: BENCH }).sort()) hash.update(readFileSync(join(BENCH, file)));
  return hash.digest("hex");
}

export class Catalogues {
  #options;
  #command;
  #fingerprint = fingerprint();
  /** @type {string | undefined} */
  #embeddedUrl;

  /**
   * @param {import("../options.js").Options} options
   * @param {string[]} command
   */
  constructor(options, command) {
    this.#options = options;
    this.#command = command;
  }

  /** @type {(size: "small" | "large") => Promise<string>} A catalogue to read. */
  async get(size) {
    const given = this.#options.databases[size === "small" ? 0 : 1];
    if (given) return given;
    const books = this.#options[size];
    const server = await this.#server();
    const query = "select shobj_description(oid, 'pg_database') as stamp from pg_database where datname = $1";
    const [found] = await sql(server, query, [`bench_${books}`]);
    return found?.stamp === this.#fingerprint ? sibling(server, `bench_${books}`) : this.load(books, async () => {});
  }

  /** @type {(name: string) => Promise<string>} The small catalogue, to write to: a copy, unless it was given. */
  async writable(name) {
    const original = await this.get("small");
    return this.#options.databases.length
      ? original
      : this.create(name, `template bench_${this.#options.small} strategy file_copy`);
  }

  /** @type {(books: number, imported: (database: string, seconds: number) => Promise<void>) => Promise<string>} */
  async load(books, imported) {
    const database = await this.create(`bench_${books}`);
    const file = join(WORK, `books-${process.pid}.csv`);
    mkdirSync(WORK, { recursive: true });
    try {
      await writeCsv(file, books);
      progress(`Importing ${books} books`);
      await imported(database, await importCsv(this.#command, database, file, books));
    } finally {
      rmSync(file, { force: true });
    }
    progress("Adding reviews");
    await addReviews(database);
    await addSales(database);
    await settle(database);
    await sql(database, `comment on database bench_${books} is '${this.#fingerprint}'`);
    return database;
  }

  /** @type {(name: string, clauses?: string) => Promise<string>} */
  async create(name, clauses = "") {
    await this.drop(name);
    await sql(await this.#server(), `create database ${name} ${clauses}`);
    return sibling(await this.#server(), name);
  }

  /** @param {string} name */
  async drop(name) {
    await sql(await this.#server(), `drop database if exists ${name}`);
  }

  async #server() {
    if (this.#options.postgres) return this.#options.postgres;
    // A soak on its own has its own PostgreSQL, so that other parts can run meanwhile.
    const folder = join(WORK, this.#options.parts.join() === "soak" ? "soak" : "data");
    this.#embeddedUrl ??= await startEmbedded(this.#command, folder, this.#fingerprint);
    return this.#embeddedUrl;
  }
}

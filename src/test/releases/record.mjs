// @ts-check
// Records the baselines of the packaged release in a folder of its name. Run it from the project's
// root, after ./mvnw package: node src/test/releases/record.mjs
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ADMIN, Client, until } from "./client.mjs";
import { everything, fill } from "./contents.mjs";

const JAR = ["-jar", "target/quarkus-app/quarkus-run.jar"];
const MIGRATIONS = "src/main/resources/db/migration";
const PORT = process.env.QUARKUS_HTTP_PORT ?? "8099";

const release = execFileSync("java", [...JAR, "--version"], { encoding: "utf8" })
  .trim()
  .split(" ")[1];
const folder = join("src/test/releases", release);
assert.ok(!fs.existsSync(folder), `${folder} exists, and a release's baselines never change.`);

const scratch = fs.mkdtempSync(join(tmpdir(), "colophon-release-"));
const env = {
  PATH: process.env.PATH,
  LC_ALL: "C.UTF-8",
  TZ: "UTC",
  QUARKUS_HTTP_HOST: "127.0.0.1",
  QUARKUS_HTTP_PORT: PORT,
  // In the environment, this outranks any database that a .env file names.
  QUARKUS_DATASOURCE_JDBC_URL: "jdbc:postgresql:postgres?ApplicationName=colophon-embedded",
  COLOPHON_DATA_DIR: join(scratch, "data"),
  COLOPHON_BACKUP_DIR: join(scratch, "backups"),
  COLOPHON_ADMIN_EMAIL: ADMIN.email,
  COLOPHON_ADMIN_PASSWORD: ADMIN.password,
  COLOPHON_ACCOUNTS_SESSION_LIFETIME: "36500d",
};
const server = spawn("java", JAR, { env, stdio: "inherit" });
const exited = once(server, "exit");
try {
  const anyone = new Client(`http://127.0.0.1:${PORT}`);
  await until(() =>
    anyone.fetch("/q/health/ready").then(
      (answer) => answer.ok,
      () => false,
    ),
  );
  const admin = await anyone.login(ADMIN);
  const schema = await (await anyone.fetch("/graphql/schema.graphql")).text();

  const stream = await anyone.followBooks();
  const { apiToken, ids } = await fill(admin);
  const events = await stream.endAfter(ids.deleted);
  const query = everything(ids);
  const data = await admin.data(query);

  // Two tables have rows only while an import runs, and until an event is published.
  const running = await admin.import(`title\n${"Passing\n".repeat(1_000_000)}`, "dryRun=true");
  await until(async () => (await admin.field(`{ importJob(id: ${running}) { rows } }`)).rows > 0);
  const bookId = await admin.change("addBook", 'input: {title: "Passing"}', "Book");
  await admin.data(`mutation { deleteBook(id: ${bookId}) }`);
  server.kill("SIGSTOP");
  execFileSync("java", [...JAR, "backup", join(scratch, "backup.zip")], { env, stdio: "inherit" });

  const served = {
    login: ADMIN,
    sessionToken: admin.token,
    apiToken,
    query,
    data,
    cursor: events[0].cursor,
    eventsAfterCursor: [...events.slice(1), { kind: "ADDED", bookId }, { kind: "DELETED", bookId }].map(
      ({ kind, bookId }) => ({ kind, bookId }),
    ),
  };
  fs.mkdirSync(folder);
  fs.writeFileSync(join(folder, "backup.zip"), fs.readFileSync(join(scratch, "backup.zip")));
  fs.writeFileSync(join(folder, "schema.graphql"), schema);
  fs.writeFileSync(join(folder, "served.json"), `${JSON.stringify(served, null, 2)}\n`);
  // Flyway's callbacks, such as beforeEachMigrate.sql, may change after a release.
  const versioned = fs.readdirSync(MIGRATIONS).filter((name) => name.startsWith("V"));
  fs.writeFileSync(join(folder, "migrations.sha256"), versioned.map(checksum).join(""));
} finally {
  server.kill("SIGCONT");
  server.kill("SIGTERM");
  await exited;
  fs.rmSync(scratch, { recursive: true });
}

/**
 * A line as sha256sum writes it.
 * @param {string} migration
 */
function checksum(migration) {
  const sum = createHash("sha256").update(fs.readFileSync(join(MIGRATIONS, migration)));
  return `${sum.digest("hex")}  ${migration}\n`;
}

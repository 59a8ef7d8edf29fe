// @ts-check
// The command line.
import { parseArgs } from "node:util";
import { WORKLOADS } from "./load/workloads.js";

const PARTS = ["import", "peers", "growth", "cache", "start", "replicas", "soak"];
const SERVERS = ["colophon", "mercurius", "postgraphile"];

const USAGE = `Usage: bench/run [PART...] [OPTION...]

Parts (the first three unless any is named):
  import   an import of the large catalogue, against COPY of the same rows
  peers    each workload on each server, with the small catalogue
  growth   Colophon's latency with the large catalogue, against the small one
  cache    the response cache: when all requests hit, when all miss, and on a shop's day
  start    a start on an existing data folder
  replicas where the CPU time of reads goes, without and with a streaming replica
  soak     memory under a long, steady mix of the workloads

Options:
  --small N          books in the small catalogue (100000)
  --large N          books in the large catalogue (1000000)
  --workloads A,B    of ${WORKLOADS.join(", ")}, or their numbers from 1 (all)
  --servers A,B      of ${SERVERS.join(", ")} (all)
  --seconds N        length of one measurement; growth gives a case at most a fifth (5)
  --rounds N         measurements of each workload on each server (5)
  --warm-up N        seconds of mixed load; a quarter of it without a JVM, and in growth (120)
  --connections N    concurrent requests in peers (32)
  --minutes N        length of the soak (20)
  --pace N           requests a second in the soak (100)
  --jar FILE         a quarkus-run.jar, instead of packaging this checkout
  --jvm="FLAGS"      more flags for Colophon's JVM, after the usual ones
  --also NAME=CMD    one more Colophon in peers, cache and start, such as "native=target/colophon-runner -Xmx256m"
  --postgres URL     keep the catalogues on this local PostgreSQL, not on the embedded one
  --database URL     use this loaded catalogue as the small one; given again, as the large one
  --out FOLDER       where the results go (bench/results)`;

/** @type {(message: string) => never} */
function refuse(message) {
  console.error(`${message}\nSee bench/run --help.`);
  process.exit(2);
}

/** @type {(given: string[], known: string[]) => string[]} */
function choose(given, known) {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(`"${unknown}" is not one of ${known.join(", ")}.`);
  return known.filter((name) => given.includes(name));
}

/** @type {(fallback: string | number) => { type: "string", default: string }} */
const single = (fallback) => ({ type: "string", default: `${fallback}` });

function parse() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        help: { type: "boolean" },
        small: single(100_000),
        large: single(1_000_000),
        workloads: single(WORKLOADS.join()),
        servers: single(SERVERS.join()),
        seconds: single(5),
        rounds: single(5),
        "warm-up": single(120),
        connections: single(32),
        minutes: single(20),
        pace: single(100),
        jar: single(""),
        jvm: single(""),
        also: { type: "string", multiple: true, default: [] },
        postgres: single(""),
        database: { type: "string", multiple: true, default: [] },
        out: single(`${import.meta.dirname}/results`),
      },
    });
  } catch (error) {
    refuse(/** @type {Error} */ (error).message);
  }
}

/** @typedef {ReturnType<typeof readOptions>} Options */
export function readOptions() {
  const { values, positionals } = parse();
  if (values.help) {
    console.log(USAGE);
    process.exit(0);
  }
  /** @type {(name: keyof typeof values, least?: number) => number} */
  const whole = (name, least = 1) =>
    /^\d+$/.test(`${values[name]}`) && Number(values[name]) >= least
      ? Number(values[name])
      : refuse(`--${name} must be a whole number of at least ${least}, not "${values[name]}".`);
  const parts = positionals.length ? choose(positionals, PARTS) : PARTS.slice(0, 3);
  if (values.database.length && parts.includes("import"))
    refuse("import makes its own database: leave out --database.");
  if (values.database.length === 1 && parts.includes("growth")) refuse("growth needs --database twice, or not at all.");
  return {
    parts,
    small: whole("small", 1000),
    large: whole("large", 1000),
    workloads: choose(
      values.workloads.split(",").map((name) => WORKLOADS[Number(name) - 1] ?? name),
      WORKLOADS,
    ),
    servers: choose(values.servers.split(","), SERVERS),
    seconds: whole("seconds"),
    rounds: whole("rounds"),
    warmUp: whole("warm-up", 0),
    connections: whole("connections"),
    minutes: whole("minutes"),
    pace: whole("pace"),
    jar: values.jar,
    jvm: values.jvm.split(" ").filter(Boolean),
    also: values.also.map((entry) => {
      const [, name, command] = /^([\w-]+)=(.+)$/.exec(entry) ?? refuse(`--also must be NAME=COMMAND, not "${entry}".`);
      return { name, command: command.split(" ").filter(Boolean) };
    }),
    postgres: values.postgres,
    databases: values.database,
    out: values.out,
  };
}

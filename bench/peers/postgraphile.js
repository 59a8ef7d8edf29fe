// @ts-check
// PostGraphile 5 as a library on Node's own HTTP server, with no pgSettings and so no transaction around a read.
import { createServer } from "node:http";
import pg from "pg";
import { postgraphile } from "postgraphile";
import { makePgService } from "postgraphile/adaptors/pg";
import { grafserv } from "postgraphile/grafserv/node";
import { PostGraphileAmberPreset } from "postgraphile/presets/amber";
import { plugins } from "./postgraphile-plugins.js";
import { POOL } from "./statements.js";

const server = createServer();
const instance = postgraphile({
  extends: [PostGraphileAmberPreset],
  plugins,
  disablePlugins: ["NodePlugin"],
  pgServices: [makePgService({ pool: new pg.Pool(POOL), schemas: ["public"], pubsub: false })],
  schema: { defaultBehavior: "-insert -update -delete" },
  grafast: { context: ({ node }) => /** @type {object} */ ({ authorization: node?.req.headers.authorization }) },
  grafserv: { graphiql: false, websockets: false, maskError: (error) => error },
});
await instance.createServ(grafserv).addTo(server);
await instance.getSchema();
server.listen(Number(process.env.PORT), "127.0.0.1");

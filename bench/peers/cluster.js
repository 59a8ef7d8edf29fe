// @ts-check
// Runs the named module once on each core: `node cluster.js mercurius`.
import cluster from "node:cluster";
import { availableParallelism } from "node:os";

cluster.setupPrimary({ exec: `${import.meta.dirname}/${process.argv[2]}.js` });
for (let core = 0; core < availableParallelism(); core++) cluster.fork();
// With a worker missing, the figures would be wrong.
cluster.on("exit", () => process.exit(1));

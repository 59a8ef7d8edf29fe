// @ts-check
// Mercurius with mercurius-cache, which keeps each root field's result in its process for a fixed time.
import cache from "mercurius-cache";
import { serve } from "./mercurius-app.js";

await serve(async (app) => {
  await app.register(/** @type {any} Its declarations are those of an ES module. */ (cache), {
    ttl: 10,
    storage: { type: "memory", options: { size: 10_000 } },
    policy: {
      Query: { book: true, search: true, booksConnection: true },
      // Otherwise the loaders would ask the database on every hit.
      Book: {
        author: { key: (/** @type {any} */ { self }) => self.id },
        reviews: { key: (/** @type {any} */ { self, arg }) => `${self.id} ${arg.limit}` },
      },
    },
  });
});

// @ts-check
// Mercurius without a cache.
import { serve } from "./mercurius-app.js";

await serve(async () => {});

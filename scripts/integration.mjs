import { importSource } from "./source.mjs";

export default (await importSource("integration/index.ts")).default;

import { readFileSync } from "node:fs";
import { enableCompileCache, registerHooks, stripTypeScriptTypes } from "node:module";

// Takes about a second off each later build.
enableCompileCache();

const source = new URL("../src/", import.meta.url).href;

// Node strips types by itself everywhere but inside node_modules.
if (source.includes("/node_modules/")) {
  process.removeAllListeners("warning");
  registerHooks({
    load: (url, context, next) =>
      url.startsWith(source) && url.endsWith(".ts")
        ? { format: "module", shortCircuit: true, source: stripTypeScriptTypes(readFileSync(new URL(url), "utf8")) }
        : next(url, context),
  });
}

export const importSource = (path) => import(source + path);

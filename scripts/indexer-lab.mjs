#!/usr/bin/env node
// Plain JavaScript that Node 20 can run: it finds the Node that the rest needs.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import * as modules from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

if (Number.parseInt(process.versions.node) >= 24) await runHere();
else runOn(bundledNode());

async function runHere() {
  const source = new URL("../src/", import.meta.url).href;
  // Node strips types by itself everywhere but inside node_modules.
  if (source.includes("/node_modules/")) {
    process.removeAllListeners("warning");
    modules.registerHooks({
      load: (url, context, next) =>
        url.startsWith(source) && url.endsWith(".ts")
          ? {
              format: "module",
              shortCircuit: true,
              source: modules.stripTypeScriptTypes(readFileSync(new URL(url), "utf8")),
            }
          : next(url, context),
    });
  }
  await import("../src/commands/cli.ts");
}

function bundledNode() {
  const folder = dirname(modules.createRequire(import.meta.url).resolve("node/package.json"));
  const binary = join(folder, "bin", process.platform === "win32" ? "node.exe" : "node");
  if (!existsSync(binary) || spawnSync(binary, ["--version"]).status !== 0) {
    console.error(
      `This needs Node 24, and this is Node ${process.versions.node}. The "node" package would supply it, but its install script has not run.\n` +
        'Install Node 24, or run "npm install-scripts approve node" and then "npm rebuild node".',
    );
    process.exit(1);
  }
  return binary;
}

function runOn(node) {
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
  child.on("exit", (code) => process.exit(code ?? 1));
}

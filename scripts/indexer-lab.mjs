#!/usr/bin/env node
// Plain JavaScript that Node 20 can run: it finds the Node that the rest needs.
import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

if (Number.parseInt(process.versions.node) >= 24) await (await import("./source.mjs")).importSource("commands/cli.ts");
else runOn(bundledNode());

function bundledNode() {
  const folder = dirname(createRequire(import.meta.url).resolve("node/package.json"));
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

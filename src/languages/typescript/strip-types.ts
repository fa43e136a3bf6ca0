// A module loader for a downloaded project, so that it runs with no install on Node 20, which cannot read TypeScript.
import { readFile } from "node:fs/promises";
import { register, type LoadHook } from "node:module";
import { isMainThread } from "node:worker_threads";
import { transform } from "sucrase";

if (isMainThread && !process.features.typescript) register(import.meta.url);

export const load: LoadHook = async (url, context, next) => {
  if (!url.endsWith(".ts")) return next(url, context);
  const { code } = transform(await readFile(new URL(url), "utf8"), {
    transforms: ["typescript"],
    disableESTransforms: true,
  });
  return { format: "module", source: code, shortCircuit: true };
};

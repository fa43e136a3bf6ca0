import { build, type BuildOptions } from "esbuild";
import { fileURLToPath } from "node:url";

/** One self-contained script, so that it can start from memory and needs no other request. */
export async function bundle(entry: URL, options: BuildOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2023",
    legalComments: "eof",
    logLevel: "error",
    ...options,
    write: false,
  });
  return new Uint8Array(outputFiles[0]?.contents ?? []);
}

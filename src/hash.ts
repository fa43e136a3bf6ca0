import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export function hash(...parts: (string | Uint8Array)[]): string {
  const digest = createHash("sha256");
  for (const part of parts) digest.update(`${part.length}:`).update(part);
  return digest.digest("hex").slice(0, 16);
}

/** Changes when any file below the folder does. An editor's own build folders do not count. */
export function hashFolder(folder: string): string {
  const entries = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.name !== "bin" && entry.name !== "obj")
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  return hash(
    ...entries.flatMap((entry) => {
      const path = join(folder, entry.name);
      return [entry.name, entry.isDirectory() ? hashFolder(path) : readFileSync(path)];
    }),
  );
}

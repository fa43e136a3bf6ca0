import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { workRoot } from "./paths.ts";

/** A new folder that is removed when the command ends, also by Ctrl+C. */
export function scratchFolder(name: string): string {
  mkdirSync(workRoot, { recursive: true });
  const folder = mkdtempSync(join(workRoot, `${name}-`));
  const home = process.cwd();
  process.once("exit", () => {
    // Windows cannot remove the working folder.
    if (process.cwd().startsWith(folder)) process.chdir(home);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  process.once("SIGINT", () => process.exit(130)).once("SIGTERM", () => process.exit(143));
  return folder;
}

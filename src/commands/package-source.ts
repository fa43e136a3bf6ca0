import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Fault } from "../fault.ts";
import { packageRoot } from "../paths.ts";
import { log } from "./terminal.ts";

interface Installed {
  version?: string;
  resolved?: string;
}

/** What npm noted as it installed this package. A checkout has no such note. */
function installed(): Installed | undefined {
  const record = join(dirname(packageRoot), ".package-lock.json");
  if (!existsSync(record)) return undefined;
  const { packages } = JSON.parse(readFileSync(record, "utf8")) as { packages: Record<string, Installed> };
  return packages[`node_modules/${basename(packageRoot)}`];
}

/**
 * How a course in `folder` gets the package that is running now. A tarball or a checkout is on this
 * computer only, so the course gets a copy of its own, which GitHub can install too.
 */
export function dependencyFor(folder: string): string {
  const source = installed();
  const { resolved = "", version = "" } = source ?? {};
  if (resolved.startsWith("git+file:"))
    log(
      `The course depends on ${resolved}. Before you publish, change that in package.json to an address that GitHub can reach.`,
    );
  if (source && (!resolved || /\/-\/[^/]+\.tgz$/.test(resolved))) return `^${version}`;
  if (source && !resolved.startsWith("file:")) return resolved.replace(/^git\+ssh:\/\/git@github\.com\//, "github:");

  const tarball = resolve(packageRoot, "..", "..", resolved.slice("file:".length));
  if (!/\.(tgz|tar\.gz)$/.test(tarball) || !existsSync(tarball)) return `file:${pack(folder)}`;
  cpSync(tarball, join(folder, basename(tarball)));
  return `file:${basename(tarball)}`;
}

function pack(folder: string): string {
  const args = ["pack", packageRoot, "--silent"];
  // On Windows npm is a batch file, which only a shell can start.
  const { status, stdout, stderr } =
    process.platform === "win32"
      ? spawnSync(`npm ${args.map((arg) => `"${arg}"`).join(" ")}`, { cwd: folder, encoding: "utf8", shell: true })
      : spawnSync("npm", args, { cwd: folder, encoding: "utf8" });
  if (status === 0) return stdout.trim();
  throw new Fault(
    `"npm pack" could not copy ${packageRoot} into the course. ${stderr ?? ""} Check that npm is on PATH.`,
  );
}

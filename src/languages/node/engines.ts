import { readFileSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { cachedFolder } from "../../cached-folder.ts";
import { Fault } from "../../fault.ts";
import { hash, hashFolder } from "../../hash.ts";
import { csharpToolchain } from "../csharp/toolchain.ts";
import { languages } from "../index.ts";
import type { LanguageId } from "../language.ts";
import { joinPack, openPack } from "../pack.ts";
import type { Pack, Role } from "../protocol.ts";
import { typescriptToolchain } from "../typescript/toolchain.ts";
import type { Toolchain } from "./toolchain.ts";

export const toolchains: Readonly<Record<LanguageId, Toolchain>> = {
  csharp: csharpToolchain,
  typescript: typescriptToolchain,
};

/** A language's pack files on disk. */
export interface Engine extends Record<Role, string> {
  /** Changes with the compiler, the runner and their options. */
  version: string;
}

/** A language that this machine cannot build is absent. */
export type Engines = Partial<Record<LanguageId, Engine>>;

export async function prepareEngines(log: (message: string) => void, wanted = languages): Promise<Engines> {
  const typescriptPackage = readFileSync(createRequire(import.meta.url).resolve("typescript/package.json"));
  const sources = hash(hashFolder(join(import.meta.dirname, "..")), typescriptPackage);
  const engines: Engines = {};
  for (const { id, label } of wanted) {
    const missing = toolchains[id].missing();
    if (missing && process.env.CI) throw new Fault(`${missing}\nCI is set, so ${label} cannot be left out.`);
    if (missing) log(`${missing}\nUntil then, ${label} can be read, but is neither verified nor run.`);
    else engines[id] = await prepareEngine(toolchains[id], `packs-${id}-${sources}`, log);
  }
  return engines;
}

async function prepareEngine(toolchain: Toolchain, name: string, log: (message: string) => void): Promise<Engine> {
  const folder = await cachedFolder(name, async (draft) => {
    const packs = await toolchain.packs(log);
    const [runner, compiler] = await Promise.all([compressPack(packs.runner), compressPack(packs.compiler)]);
    await writeFile(join(draft, "runner.bin"), runner);
    await writeFile(join(draft, "compiler.bin"), compiler);
    await writeFile(join(draft, "version"), hash(runner, compiler));
  });
  return {
    runner: join(folder, "runner.bin"),
    compiler: join(folder, "compiler.bin"),
    version: await readFile(join(folder, "version"), "utf8"),
  };
}

export async function compressPack(pack: Pack): Promise<Uint8Array> {
  return promisify(gzip)(await joinPack(pack).bytes(), { level: 9 });
}

/** Everything that a worker in this role needs. */
export async function readPack(engine: Engine, role: Role): Promise<Pack> {
  const own = await openPack(new Blob([await readFile(engine[role])]).stream());
  return role === "compiler" ? { ...(await readPack(engine, "runner")), ...own } : own;
}

import { Fault } from "../../commands/fault.ts";
import { csharpToolchain } from "../csharp/toolchain.ts";
import { languages } from "../index.ts";
import type { LanguageId } from "../language.ts";
import type { Pack, Role } from "../protocol.ts";
import { typescriptToolchain } from "../typescript/toolchain.ts";
import { compilerQuality, withBrotli } from "./brotli.ts";
import { bundle } from "./bundle.ts";
import { cachedPacks, readPackFile, type PackFiles } from "./pack-files.ts";
import type { Toolchain } from "./toolchain.ts";

export const toolchains: Readonly<Record<LanguageId, Toolchain>> = {
  csharp: csharpToolchain,
  typescript: typescriptToolchain,
};

/** A language's pack files on disk. */
export type Engine = PackFiles<Role>;

/** A language that this machine cannot build is absent. */
export type Engines = Partial<Record<LanguageId, Engine>>;

type Log = (message: string) => void;

const ROLES: Role[] = ["runner", "compiler"];

export async function prepareEngines(log: Log, wanted = languages): Promise<Engines> {
  const engines: Engines = {};
  for (const { id, label } of wanted) {
    const missing = toolchains[id].missing();
    if (missing && process.env.CI) throw new Fault(`${missing}\nCI is set, so ${label} cannot be left out.`);
    if (missing) log(`${missing}\nUntil then, ${label} can be read, but is neither verified nor run.`);
    else engines[id] = await prepareEngine(id, log);
  }
  return engines;
}

const prepareEngine = (id: LanguageId, log: Log): Promise<Engine> =>
  cachedPacks(id, ROLES, async () => {
    const packs = await toolchains[id].packs(log);
    packs.runner["frame.js"] = await bundle(new URL("../browser/frame.ts", import.meta.url));
    return packs;
  });

/** The same engine for publishing. Its notices are only of what that adds. */
export const smallest = ({ version, runner, compiler }: Engine, log: Log): Promise<Engine> =>
  cachedPacks(`small-${compilerQuality()}-${version}`, ROLES, async () =>
    withBrotli({ runner: await readPackFile(runner), compiler: await readPackFile(compiler) }, log),
  );

/** What a downloaded project has besides the exercise's own files. */
export const projectKit = (id: LanguageId): Promise<PackFiles<"kit">> =>
  cachedPacks(`${id}-project`, ["kit"], async () => ({ kit: await toolchains[id].projectKit() }));

/** Everything that a worker in this role needs. */
export async function readPack(engine: Engine, role: Role): Promise<Pack> {
  const own = await readPackFile(engine[role]);
  return role === "compiler" ? { ...(await readPack(engine, "runner")), ...own } : own;
}

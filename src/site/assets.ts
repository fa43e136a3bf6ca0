import { readFile } from "node:fs/promises";
import { hash } from "../hash.ts";
import { languages } from "../languages/index.ts";
import { bundle } from "../languages/node/bundle.ts";
import { compressPack, toolchains, type Engines } from "../languages/node/engines.ts";
import type { Program } from "../languages/protocol.ts";
import type { Asset, SiteSettings } from "./views.ts";

/** The files that pages fetch on demand. Only what a page asks for here is published. */
export class Assets {
  /** By path from the site's root. */
  readonly files = new Map<string, Uint8Array>();
  readonly base: string;

  constructor(base: string) {
    this.base = base;
  }

  add(name: string, content: Uint8Array): Asset {
    const path = `_lab/${name.replace(/(?=\.\w+$)/, `.${hash(content)}`)}`;
    this.files.set(path, content);
    return { url: this.base + path, bytes: content.length };
  }

  addProgram(program: Program | undefined): Asset | undefined {
    return program && this.add("program.json", Buffer.from(JSON.stringify(program)));
  }
}

type Tools = Omit<SiteSettings, "base" | "title">;

/** Adds everything that does not depend on the content. */
export async function addTools(assets: Assets, engines: Engines): Promise<Tools> {
  const addModule = async (name: string, entry: string): Promise<Asset> => {
    const script = await bundle(new URL(`../workbench/${entry}`, import.meta.url), { format: "esm" });
    return assets.add(`${name}.bin`, await compressPack({ "module.js": script }));
  };
  const tools: Tools = {
    modules: { editor: await addModule("editor", "editor/editor.ts"), zip: await addModule("zip", "zip.ts") },
    projectKits: {} as Tools["projectKits"],
    engines: {},
  };
  for (const { id } of languages) {
    tools.projectKits[id] = assets.add(`${id}-project.bin`, await compressPack(await toolchains[id].projectKit()));
    const engine = engines[id];
    if (!engine) continue;
    tools.engines[id] = {
      runner: assets.add(`${id}-runner.bin`, await readFile(engine.runner)),
      compiler: assets.add(`${id}-compiler.bin`, await readFile(engine.compiler)),
    };
  }
  return tools;
}

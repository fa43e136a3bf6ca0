import { readFile } from "node:fs/promises";
import { log } from "../commands/terminal.ts";
import type { Course } from "../course/course.ts";
import { hash } from "../files/hash.ts";
import { noticesOf, type Notice } from "../languages/node/notices.ts";
import { bundle } from "../languages/node/bundle.ts";
import { projectKit, smallest, type Engines } from "../languages/node/engines.ts";
import { compressPack } from "../languages/node/pack-files.ts";
import type { Pack, Program } from "../languages/protocol.ts";
import { errorAnchors } from "./error-index.ts";
import type { Asset, SiteSettings } from "./views.ts";

/** The files that pages fetch on demand. Only what a page asks for here is published. */
export class Assets {
  /** By path from the site's root. */
  readonly files = new Map<string, Uint8Array>();
  /** Of the libraries in those files. */
  readonly notices: Notice[] = [];
  readonly base: string;

  constructor(base: string) {
    this.base = base;
  }

  add(name: string, content: Uint8Array): Asset {
    const path = `_lab/${name.replace(/(?=\.\w+$)/, `.${hash(content)}`)}`;
    this.files.set(path, content);
    return { url: this.base + path, bytes: content.length };
  }

  async addPack(name: string, pack: Pack): Promise<Asset> {
    this.notices.push(...noticesOf(pack));
    return this.add(`${name}.bin`, await compressPack(pack));
  }

  addProgram(program: Program | undefined): Asset | undefined {
    return program && this.add("program.json", Buffer.from(JSON.stringify(program)));
  }
}

/** Adds the editor, the compilers and all else that no page's text changes. Only a site for publishing waits for Brotli. */
export async function addTools(
  assets: Assets,
  course: Course,
  engines: Engines,
  isPublished: boolean,
): Promise<SiteSettings> {
  const addModule = async (name: string, entry: string): Promise<Asset> => {
    const script = await bundle(new URL(`../workbench/${entry}`, import.meta.url), { format: "esm" });
    return assets.addPack(name, { "module.js": script });
  };
  const settings: SiteSettings = {
    base: assets.base,
    title: course.title,
    errorAnchors: errorAnchors(course),
    modules: { editor: await addModule("editor", "editor/editor.ts"), zip: await addModule("zip", "zip.ts") },
    projectKits: {} as SiteSettings["projectKits"],
    engines: {},
  };
  for (const { id } of course.languages) {
    const [kit, built] = [await projectKit(id), engines[id]];
    const engine = built && isPublished ? await smallest(built, log) : built;
    for (const packs of new Set([kit, built, engine]))
      if (packs) assets.notices.push(...(JSON.parse(await readFile(packs.notices, "utf8")) as Notice[]));
    const add = async (name: string, path: string): Promise<Asset> =>
      assets.add(`${id}-${name}.bin`, await readFile(path));
    settings.projectKits[id] = await add("project", kit.kit);
    if (engine)
      settings.engines[id] = {
        runner: await add("runner", engine.runner),
        compiler: await add("compiler", engine.compiler),
      };
  }
  return settings;
}

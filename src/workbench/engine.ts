import { startBrowserThread } from "../languages/browser/thread.ts";
import { Compiler } from "../languages/compiler.ts";
import type { LanguageId } from "../languages/language.ts";
import type { Role } from "../languages/protocol.ts";
import { Runner } from "../languages/runner.ts";
import type { Asset } from "../site/views.ts";
import { loadPack } from "./downloads.ts";
import { settings } from "./settings.ts";

/** A language's workers, which every pane of the page shares. */
export interface Engine {
  compiler: Compiler;
  runner: Runner;
  assets: Record<Role, Asset>;
}

const engines: Partial<Record<LanguageId, Engine>> = {};

export function engineFor(language: LanguageId): Engine | undefined {
  const assets = settings.engines[language];
  if (!assets) return undefined;
  return (engines[language] ??= {
    assets,
    runner: new Runner(async () => startBrowserThread(await loadPack(assets.runner))),
    compiler: new Compiler(async () => {
      const [shared, own] = await Promise.all([loadPack(assets.runner), loadPack(assets.compiler)]);
      return startBrowserThread({ ...shared, ...own });
    }),
  });
}

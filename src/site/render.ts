import { build } from "astro";
import { join } from "node:path";
import type { Course, Edition } from "../course/course.ts";
import type { Engines } from "../languages/node/engines.ts";
import type { Verified } from "../verify/verify.ts";
import { addTools, Assets } from "./assets.ts";
import { astroConfig } from "./astro-config.ts";
import { stageFiles, writeStage } from "./stage.ts";

export interface SiteOptions {
  base: string;
  site?: string | undefined;
  edition: Edition;
}

/** Builds the site inside the empty folder `root`, and gives the folder that holds it. */
export async function renderSite(
  root: string,
  { course, verified, engines }: { course: Course; verified: Verified; engines: Engines },
  { base, site, edition }: SiteOptions,
): Promise<string> {
  const assets = new Assets(base);
  const settings = { base, title: course.title, ...(await addTools(assets, engines)) };
  await writeStage(root, stageFiles({ course, verified, assets, edition, runnable: (id) => id in engines }));

  // Whatever the shell says: any other value gives a site without search.
  process.env.NODE_ENV = "production";
  const config = await astroConfig(root, course, settings, site);
  // Astro leaves scratch files in the working folder when it writes anywhere else.
  const previous = process.cwd();
  process.chdir(root);
  await build(config).finally(() => process.chdir(previous));
  return join(root, "dist");
}

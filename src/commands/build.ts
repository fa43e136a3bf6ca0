import { resolve } from "node:path";
import type { Edition } from "../course/course.ts";
import { scratchFolder } from "../scratch-folder.ts";
import { parseBase, parseSite } from "./address.ts";
import { check } from "./check.ts";
import type { ContentOptions } from "./content-folder.ts";
import { assertReplaceable, replaceSite } from "./out-folder.ts";
import { log } from "./terminal.ts";

interface SiteOptions extends ContentOptions {
  base?: string;
  site?: string;
  answers?: Edition;
}

/** Checks the course and builds it in a scratch folder. */
export async function buildDraft(options: SiteOptions): Promise<{ folder: string; edition: Edition }> {
  const [base, site] = [parseBase(options.base ?? "/"), parseSite(options.site)];
  const checked = await check(options);
  const edition = options.answers ?? checked.course.answers;
  log("Building the site.");
  const { renderSite } = await import("../site/render.ts");
  return { folder: await renderSite(scratchFolder("site"), checked, { base, site, edition }), edition };
}

export async function build(options: SiteOptions & { out: string }): Promise<void> {
  const out = resolve(options.out);
  assertReplaceable(out);
  const { folder, edition } = await buildDraft(options);
  await replaceSite(out, folder);
  console.log(`Wrote the site to ${out}, with ${edition === "all" ? "all answers" : "answers withheld"}.`);
}

// The stage is a scratch Astro project, written afresh from the verified course.
import { mkdir, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Page } from "../course/course.ts";
import { packageRoot } from "../paths.ts";
import { readTree } from "../read-tree.ts";
import { escapeHtml } from "./highlight.ts";
import { COMPONENTS, renderBody, type PageContext } from "./page.ts";

export type Files = Map<string, string | Uint8Array>;

/** What `dev` shows of the content's errors. A page that could not be read has them in place of its text. */
export interface Errors {
  lines: string[];
  isUnreadable: (page: Page) => boolean;
}

export const PROJECT = {
  // Astro reads this list to learn which packages it must compile.
  "package.json": JSON.stringify({ type: "module", dependencies: { astro: "*", "@astrojs/starlight": "*" } }),
  "src/content.config.ts": `
    import { defineCollection } from "astro:content";
    import { docsLoader } from "@astrojs/starlight/loaders";
    import { docsSchema } from "@astrojs/starlight/schema";
    export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  // Published from a branch, Pages would otherwise drop every folder that starts with "_".
  "public/.nojekyll": "",
};

const IMPORTS = COMPONENTS.map((name) => `import ${name} from "@lab/components/${name}.astro";`).join("\n");

const mdx = (frontMatter: object, body: string): string =>
  `---\n${JSON.stringify(frontMatter)}\n---\n${IMPORTS}\n\n${body}\n`;

export function stageFiles(context: PageContext, errors?: Errors): Files {
  const files: Files = new Map(Object.entries(PROJECT));
  const banner = errors?.lines.length
    ? { content: errors.lines.map((line) => `<p>${escapeHtml(line)}</p>`).join("") }
    : undefined;
  for (const page of context.course.pages) {
    const { title, description, route, kind } = page;
    const head = kind === "home" ? [{ tag: "title", content: escapeHtml(title) }] : [];
    const body = errors?.isUnreadable(page)
      ? "This page shows again when its errors are fixed."
      : renderBody(page, context);
    files.set(`src/content/docs/${route}index.mdx`, mdx({ title, description, banner, head }, body));
  }
  const notFound = { title: "Page not found", pagefind: false, prev: false, next: false, banner };
  files.set(
    "src/content/docs/404.mdx",
    mdx(
      notFound,
      `There is no page at this address. Try the search, or go to the [home page](${context.assets.base}).`,
    ),
  );
  const published = [...Object.entries(readTree(join(packageRoot, "public"))), ...context.assets.files];
  for (const [path, content] of published) files.set(`public/${path}`, content);
  return files;
}

/** Touches only what differs from `before`, so that `dev` reloads no more than it must. */
export async function writeStage(root: string, files: Files, before: Files = new Map()): Promise<void> {
  for (const path of before.keys()) if (!files.has(path)) await rm(join(root, path), { force: true });
  // Assets first, so that no page refers to one that is not there yet. Their names change with their content.
  const changed = [...files].filter(([path, content]) =>
    typeof content === "string" ? before.get(path) !== content : !before.has(path),
  );
  for (const [path, content] of changed.reverse()) {
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFile(join(root, path), content);
  }
}

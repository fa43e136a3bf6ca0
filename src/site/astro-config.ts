import starlight from "@astrojs/starlight";
import type { AstroInlineConfig, AstroIntegration } from "astro";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Course } from "../course/course.ts";
import { bundle } from "../languages/node/bundle.ts";
import { packageRoot, workRoot } from "../paths.ts";
import { sidebar } from "./navigation.ts";
import type { SiteSettings } from "./views.ts";

process.env.ASTRO_TELEMETRY_DISABLED = "1";
process.env.ASTRO_DISABLE_UPDATE_CHECK = "true";

const here = (path: string): string => join(import.meta.dirname, path).replaceAll("\\", "/");

const pagefindInterface = createRequire(import.meta.resolve("@astrojs/starlight"))
  .resolve("@pagefind/default-ui")
  .replace(/cjs([\\/]ui-core)\.cjs$/, "mjs$1.mjs");

const STYLES = ["theme", "controls", "code", "panes", "results", "exercise", "course", "print"];

const workbench: AstroIntegration = {
  name: "indexer-lab",
  hooks: {
    "astro:config:setup": ({ injectScript }) =>
      injectScript("page", `import ${JSON.stringify(here("../workbench/main.ts"))};`),
  },
};

export async function astroConfig(
  root: string,
  course: Course,
  settings: SiteSettings,
  site?: string,
): Promise<AstroInlineConfig> {
  const beforePaint = await bundle(new URL("../workbench/before-paint.ts", import.meta.url));
  return {
    root,
    configFile: false,
    logLevel: "error",
    cacheDir: join(root, "cache"),
    base: settings.base,
    ...(site && { site }),
    prefetch: false,
    devToolbar: { enabled: false },
    markdown: { syntaxHighlight: false },
    vite: {
      cacheDir: join(root, "cache", "vite"),
      resolve: {
        alias: [
          { find: "@lab/components", replacement: here("components") },
          { find: /^@pagefind\/default-ui$/, replacement: here("../workbench/lazy-search.ts") },
          { find: "pagefind-interface", replacement: pagefindInterface },
        ],
      },
      server: { fs: { allow: [packageRoot, root, join(workRoot, "..", "node_modules")] } },
    },
    integrations: [
      workbench,
      starlight({
        title: course.title,
        description: course.description,
        sidebar: sidebar(course),
        tableOfContents: false,
        // Code is highlighted by our own markup, which the editor can replace without moving a line.
        expressiveCode: false,
        customCss: STYLES.map((name) => here(`styles/${name}.css`)),
        pagefind: { index: { includeCharacters: "[^#" } },
        head: [
          {
            tag: "script",
            attrs: { type: "application/json", id: "lab-settings" },
            content: JSON.stringify(settings).replaceAll("<", "\\u003c"),
          },
          { tag: "script", content: new TextDecoder().decode(beforePaint) },
        ],
      }),
    ],
  };
}

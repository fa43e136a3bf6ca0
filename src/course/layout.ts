// Which files and folders `content/` holds.
import { extname, join } from "node:path";
import { IMAGE_TYPES } from "./body.ts";
import type { Page } from "./course.ts";
import type { Report } from "./problem.ts";
import { isFile, listFolder, startOf } from "./source.ts";

export interface Entry {
  kind: Page["kind"];
  slug: string;
  route: string;
  /** Of its MDX file. */
  path: string;
}

export const SLUG = "[a-z0-9]+(?:-[a-z0-9]+)*";
const FOLDERS = ["lessons", "exercises", "images"];
const NAMING = "in lower-case letters, digits and dashes";

export function listPages(content: string, report: Report): Entry[] {
  const entries: Entry[] = [{ kind: "home", slug: "index", route: "", path: join(content, "index.mdx") }];
  const stray = (path: string, fix: string): void =>
    report(startOf(path), `The course does not use this. Remove it, or ${fix}.`);
  const add = (entry: Entry): void => {
    const twin = entries.find(({ route }) => route === entry.route);
    if (twin)
      report(
        startOf(entry.path),
        `${startOf(twin.path).file} has the same address, /${entry.route}. Rename one of them.`,
      );
    else entries.push(entry);
  };

  for (const name of listFolder(content)) {
    const path = join(content, name);
    if (name === "course.yaml" || name === "index.mdx" || (FOLDERS.includes(name) && !isFile(path))) continue;
    const slug = new RegExp(`^(${SLUG})\\.mdx$`).exec(name)?.[1];
    if (slug && slug !== "404" && slug !== "pagefind") add({ kind: "plain", slug, route: `${slug}/`, path });
    else stray(path, `make it a page named like cheat-sheet.mdx, ${NAMING}`);
  }
  for (const name of listFolder(join(content, "lessons"))) {
    const path = join(content, "lessons", name);
    const slug = new RegExp(`^\\d+-(${SLUG})\\.mdx$`).exec(name)?.[1];
    if (slug) add({ kind: "lesson", slug, route: `lessons/${slug}/`, path });
    else stray(path, `name it like 04-keys.mdx, ${NAMING}`);
  }
  for (const name of listFolder(join(content, "exercises"))) {
    const path = join(content, "exercises", name);
    const slug = new RegExp(`^\\d+-(${SLUG})$`).exec(name)?.[1];
    if (slug && !isFile(path))
      add({ kind: "exercise", slug, route: `exercises/${slug}/`, path: join(path, "index.mdx") });
    else stray(path, `make it a folder named like 07-lru-cache, ${NAMING}`);
  }
  for (const name of listFolder(join(content, "images"))) {
    if (!IMAGE_TYPES.includes(extname(name).toLowerCase()))
      stray(join(content, "images", name), `save it as one of ${IMAGE_TYPES.join(", ")}`);
  }
  return entries;
}

import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { Fault } from "../fault.ts";
import { packageRoot } from "../paths.ts";
import { log } from "./terminal.ts";

export interface ContentOptions {
  content?: string | undefined;
}

export const bundledContent: string = join(packageRoot, "content");

/** The author's own content, for commands that edit or watch it. */
export function ownContent({ content = "content" }: ContentOptions): string {
  if (statSync(content, { throwIfNoEntry: false })?.isDirectory()) return resolve(content);
  throw new Fault(
    `There is no folder ${resolve(content)}. Name the course's folder with --content, or make a course with "indexer-lab init <dir>".`,
    2,
  );
}

export function anyContent(options: ContentOptions): string {
  if (options.content !== undefined || existsSync("content")) return ownContent(options);
  log("There is no content/ folder here, so this is the bundled course.");
  return bundledContent;
}

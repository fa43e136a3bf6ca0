// The JavaScript in an MDX page. Astro runs it; this finds the slips that it would report without a line.
import type { Nodes, Root } from "mdast";
import { basename, dirname, extname, resolve } from "node:path";
import { placeOf, type Context } from "./context.ts";
import { listUnsorted } from "./source.ts";

export const ESCAPING = "In prose, put code in backticks, or write \\{ and \\< for those characters.";

const ALWAYS_KNOWN = /^(props|frontmatter|Fragment|true|false|null|new|typeof|void|await|async|function|import)$/;
const RELATIVE_IMPORT = /\b(?:from|import)\s*["'](\.[^"'?]+)/g;
/** What a bundler adds to an import that has no ending. */
const ENDINGS = ["", ".js", ".ts", ".mjs", ".jsx", ".tsx", ".json"];

/** Whether the page's imports or exports could declare a name. */
export function namesIn(tree: Root): (name: string) => boolean {
  const words = new Set(
    tree.children.flatMap((node) => (node.type === "mdxjsEsm" && node.value.match(/[\w$]+/g)) || []),
  );
  return (name) => words.has(name) || ALWAYS_KNOWN.test(name);
}

export function readImports(node: Extract<Nodes, { type: "mdxjsEsm" }>, context: Context): void {
  const complain = (message: string): void => context.report(placeOf(node, context), message);
  for (const [, address = ""] of node.value.matchAll(RELATIVE_IMPORT)) {
    const stem = resolve(dirname(context.source.path), address);
    const path = [...ENDINGS.map((ending) => stem + ending), stem.replace(/\.js$/, ".ts")].find((candidate) =>
      listUnsorted(dirname(stem)).includes(basename(candidate)),
    );
    if (!path) complain(`There is no file ${address} to import. Give its path from this page.`);
    else if (/^\.mdx?$/i.test(extname(path)))
      complain(`The fences in ${address} would not be verified. Put its text in this page, or link to it as a page.`);
    if (path) context.used.add(path);
  }
}

/** Braces in prose are seldom meant as JavaScript. */
export function readExpression(
  node: Nodes & { value: string },
  isKnown: (name: string) => boolean,
  context: Context,
): void {
  const [name] = /^[A-Za-z_$][\w$]*/.exec(node.value.trim()) ?? [];
  if (!name || isKnown(name) || name in globalThis) return;
  context.report(placeOf(node, context), `Braces are run as JavaScript, and nothing is named "${name}". ${ESCAPING}`);
}

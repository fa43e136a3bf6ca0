// A page's text as a syntax tree, by the parser that Astro's Markdown processor uses.
import type { Nodes, Root } from "mdast";
import { dirname, resolve } from "node:path";
import { markdownToMdast, mdxToMdast, type Features } from "satteri";
import { visit } from "unist-util-visit";
import { isFile, type Source } from "./source.ts";

// Characters that no text holds. Each hides one from the parser, and no offset moves.
const [LESS_THAN, SPACE] = ["\ufdd0", "\ufdd1"];

/** All but a comment, a line break, an address in angle brackets, and one that is escaped already. */
const LITERAL_LESS_THAN = /(?<!\\|\]\(|\]: )<(?!!--|[a-z][\w+.-]+:\S+>|[\w.+-]+@[\w.-]+>|(?<=\S.*<)br ?\/?>)/gi;
const ADDRESS_WITH_SPACES = /(?<=\]\()[^<>"\n]* [^<>"\n]*?\.\w+(?=(#[^\s)]*)?\))/g;

export const isPlainMarkdown = ({ path }: Source): boolean => /\.md$/i.test(path);

/** Parses the text from `start` on, with the offsets of the whole file. Throws if it is not valid MDX. */
export function parseTree(source: Source, start: number, features: Features = {}): Root {
  const text = (source.text.slice(0, start).replace(/[^\n]/g, " ") + source.text.slice(start))
    // Markdown ends an address at a space, but people write a file's name as it is.
    .replace(ADDRESS_WITH_SPACES, (name) =>
      isFile(resolve(dirname(source.path), name.replace(/^\//, ""))) ? name.replaceAll(" ", SPACE) : name,
    );
  const options = { features: { ...features, frontmatter: false } };
  const isPlain = isPlainMarkdown(source);
  const tree = isPlain
    ? markdownToMdast(text.replace(LITERAL_LESS_THAN, LESS_THAN), options)
    : mdxToMdast(text, options);
  visit(tree, (node, index = 0, parent) => {
    restore(node);
    if (node.type !== "html" || !parent) return;
    const rest = node.value.replace(/<!--[^]*?(-->|$)/g, "");
    parent.children[index] = /^<br/i.test(rest) ? { type: "break" } : { type: "text", value: rest };
  });
  return tree;
}

function restore(node: Nodes): void {
  for (const [key, value] of Object.entries(node)) {
    if (typeof value === "string") Reflect.set(node, key, value.replaceAll(LESS_THAN, "<").replaceAll(SPACE, " "));
  }
}

import GithubSlugger from "github-slugger";
import type { Code, Image, Nodes, Root } from "mdast";
import { toString } from "mdast-util-to-string";
import { basename, dirname, extname, resolve } from "node:path";
import remarkGfm from "remark-gfm";
import remarkMdx from "remark-mdx";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { SKIP, visit } from "unist-util-visit";
import { languageOfFence } from "../languages/index.ts";
import type { Body } from "./course.ts";
import { readElement, type Element } from "./elements.ts";
import { placeOf, readFence, spanOf, type Context } from "./sample.ts";
import { listFolder, placeIn } from "./source.ts";

const parser = unified().use(remarkParse).use(remarkMdx).use(remarkGfm);

export const IMAGE_TYPES = [".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp"];

const ESCAPING = "In prose, put code in backticks, or write \\{ and \\< for those characters.";

/** Finds everything in a page's MDX that is verified or rewritten. */
export function readBody(start: number, components: readonly string[], context: Context): Body {
  const body: Body = {
    start,
    samples: [],
    plainFences: [],
    links: [],
    images: [],
    anchors: [],
    rules: [],
    courseMaps: [],
    hints: [],
    walkthroughs: [],
    workbench: undefined,
  };
  const tree = parse(start, context);
  if (!tree) return body;
  const slugger = new GithubSlugger();
  const complain = (node: Nodes, message: string): void => context.report(placeOf(node, context), message);

  visit(tree, (node, _, parent) => {
    switch (node.type) {
      case "code":
        return readCode(node, body, context);
      case "heading":
        return void body.anchors.push(slugger.slug(toString(node)));
      case "link":
      case "definition":
        return readLink(node, node.url, body, context);
      case "image":
        return readImage(node, body, context);
      case "imageReference":
        return complain(node, "An image needs its address beside it. Write ![what it shows](../images/name.svg).");
      case "mdxjsEsm":
        return complain(
          node,
          'A page needs no imports or exports. Remove this line, or reword it if it is prose that starts with "import" or "export".',
        );
      case "mdxFlowExpression":
      case "mdxTextExpression":
        return /^\s*\/\*.*\*\/\s*$/s.test(node.value)
          ? undefined
          : complain(node, `Braces would be run as JavaScript. ${ESCAPING}`);
      case "mdxJsxFlowElement":
      case "mdxJsxTextElement":
        for (const url of addresses(node)) readLink(node, url, body, context);
        return readElement(node, parent === tree, components, body, context) ? SKIP : undefined;
    }
  });
  for (const name of ["Rules", "Workbench"].filter((required) => components.includes(required))) {
    const found = tree.children.some((node) => node.type === "mdxJsxFlowElement" && node.name === name);
    if (!found)
      context.report(
        placeIn(context.source, start),
        `This exercise has no <${name}>. Add one, on lines of its own: "new exercise" writes an example.`,
      );
  }
  return body;
}

function parse(start: number, { source, report }: Context): Root | undefined {
  try {
    // Blanked, not cut, so that every offset is one in the author's file.
    return parser.parse(source.text.slice(0, start).replace(/[^\n]/g, " ") + source.text.slice(start));
  } catch (error) {
    const { reason = String(error), line, column } = error as { reason?: string; line?: number; column?: number };
    const [, tagLine, tagColumn] = /\((\d+):(\d+)-\d+:\d+\)/.exec(reason) ?? [];
    const place = { ...placeIn(source), line: Number(tagLine ?? line ?? 1), column: Number(tagColumn ?? column ?? 1) };
    return void report(place, `This is not valid MDX: ${reason}. Close every tag. ${ESCAPING}`);
  }
}

function readCode(node: Code, body: Body, context: Context): void {
  const language = languageOfFence(node.lang ?? "");
  if (node.lang === "output") {
    context.report(
      placeOf(node, context),
      'Nothing verifies this output. Put it in a <Sample> with its code, or make the fence "text".',
    );
  } else if (language) {
    const fence = readFence(node, language, context);
    if (fence.throws) context.report(fence.place, "Only a <Sample> is run, so this cannot throw. Put it in one.");
    const versions = [{ language: language.id, files: [fence], output: undefined }];
    body.samples.push({ ...spanOf(node), runs: false, predict: false, versions });
  } else {
    body.plainFences.push({ ...spanOf(node), text: node.value });
  }
}

const addresses = ({ attributes }: Element): string[] =>
  attributes.flatMap((item) =>
    "name" in item && item.name === "href" && typeof item.value === "string" ? item.value : [],
  );

const isExternal = (url: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);

function readLink(node: Nodes, url: string, body: Body, context: Context): void {
  if (isExternal(url)) return;
  const { from, to } = spanOf(node);
  const written = context.source.text.slice(from, to);
  const offset = "attributes" in node ? written.indexOf(url, written.indexOf("href")) : written.lastIndexOf(url);
  if (url && offset >= 0) body.links.push({ url, from: from + offset, to: from + offset + url.length });
  else context.report(placeOf(node, context), "This link has no plain address. Write one such as /lessons/keys/.");
}

function readImage(node: Image, body: Body, context: Context): void {
  const complain = (message: string): void => context.report(placeOf(node, context), message);
  if (isExternal(node.url))
    return complain("The site loads nothing from other sites. Put the image in images/ and link to it there.");
  const path = resolve(dirname(context.source.path), node.url.replaceAll("%20", " "));
  // By listing, since Windows and macOS would find a name in the wrong case and Linux would not.
  if (!listFolder(dirname(path)).includes(basename(path)) || !IMAGE_TYPES.includes(extname(path).toLowerCase())) {
    return complain(`There is no image at ${node.url}. Put it in images/, and give its path from this file.`);
  }
  if (!node.alt) complain("This image has no description. Say what it shows between the square brackets.");
  body.images.push({ ...spanOf(node), path, alt: node.alt ?? "" });
}

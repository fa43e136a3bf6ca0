import fc from "fast-check";
import { toString } from "mdast-util-to-string";
import { expect, test } from "vitest";
import { parseTree } from "../../src/course/tree.ts";

const parse = (text) => parseTree({ path: "/nowhere/page.md", text }, 0);
const word = fc.constantFrom(
  "List<T>",
  "<div>",
  "</p>",
  "a<b",
  "{x}",
  "{",
  "<?php",
  "<Sample>",
  "<3",
  "é😀",
  "x>y",
  "<pre>",
  "import",
);
const line = fc.array(word, { minLength: 1 }).map((words) => words.join(" "));

test("in plain Markdown, any run of brackets and braces is the text that was written", () => {
  fc.assert(fc.property(line, (text) => toString(parse(text)) === text));
});

test("no line that looks like HTML hides the fence below it, or moves its offset", () => {
  fc.assert(
    fc.property(line, line, (above, code) => {
      const fence = parse(`${above}\n\`\`\`ts\n${code}\n\`\`\``).children.at(-1);
      expect(fence).toMatchObject({ type: "code", value: code, position: { start: { offset: above.length + 1 } } });
    }),
  );
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { highlight } from "../../src/site/highlight.ts";

const textOf = (html) =>
  html
    .replace(/<\/?span.*?>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&");

test.for(["csharp", "typescript"])("highlighted %s has exactly the source's text", (language) => {
  const piece = fc.oneof(
    fc.string(),
    fc.constantFrom("\n", "\t", "😀", "<span>", "&lt;", "class ", "/*", '$"{', "`${"),
  );
  fc.assert(
    fc.property(
      fc.array(piece),
      (pieces) => void expect(textOf(highlight(pieces.join(""), language))).toBe(pieces.join("")),
    ),
  );
});

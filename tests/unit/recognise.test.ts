import fc from "fast-check";
import { expect, test } from "vitest";
import { declarationsOf, recognise } from "../../src/grading/intake/recognise.ts";
import { exercise, exercises } from "../support/course.ts";

const slugsOf = (text, language = "csharp") =>
  recognise(declarationsOf(text), language, exercises).map(({ slug }) => slug);

test.for(exercises)("every starter, reference and mistake of $slug is told from the others", ({ slug, code }) => {
  for (const [language, { starter, reference, mistakes }] of Object.entries(code)) {
    for (const text of [starter, reference, ...mistakes.map((mistake) => mistake.text)])
      expect(slugsOf(text, language)).toEqual([slug]);
  }
});

test("one file may hold two answers, or part of one", () => {
  const both = ["lru-cache", "log-buffer"];
  expect(slugsOf(both.map((slug) => exercise(slug).code.csharp.reference).join())).toEqual(both);
  expect(slugsOf("record Product(string Sku); class Shop {")).toEqual(["product-catalog"]);
  expect(slugsOf("class Program {}")).toEqual([]);
});

test("a name in a comment or a string declares nothing", () => {
  const name = fc.stringMatching(/^[A-Z]\w{0,8}$/);
  const keyword = fc.constantFrom("class", "record", "record struct", "interface", "type");
  fc.assert(
    fc.property(keyword, name, name, (kind, real, other) => {
      const text = `// class ${other}\n/* class ${other}\n*/ "\\" class ${other}" public ${kind}\n${real}<T> {}`;
      expect([...declarationsOf(text).keys()]).toEqual([real]);
    }),
  );
});

test("an import declares nothing", () => {
  const text = "import { type Product } from './a'; import type Shop from './b'; log('class Cart'); type Sku = string;";
  expect([...declarationsOf(text).keys()]).toEqual(["Sku"]);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { formatProblems } from "../../src/course/problem.ts";

test("problems are listed by place, then by text, whichever was found first", () => {
  const problems = [
    { file: "a.mdx", line: 2, column: 1, message: "Mind this.", warning: true },
    { file: "a.mdx", line: 10, column: 1, message: "demo.cs differs." },
    { file: "a.mdx", line: 10, column: 1, message: "demo.ts differs." },
    { file: "a.mdx", line: 10, column: 1, message: "demo.ts differs." },
    { file: "a.mdx", line: 10, column: 1, message: "demo.ts differs.", warning: true },
    { file: "a.mdx", line: 10, column: 9, message: "Another." },
    { file: "b.mdx", line: 1, column: 1, message: "Another." },
  ];
  fc.assert(
    fc.property(fc.shuffledSubarray(problems, { minLength: problems.length }), (found) => {
      expect(formatProblems(found)).toEqual([
        "a.mdx:2:1: warning: Mind this.",
        "a.mdx:10:1: demo.cs differs.",
        "a.mdx:10:1: demo.ts differs.",
        "a.mdx:10:1: warning: demo.ts differs.",
        "a.mdx:10:9: Another.",
        "b.mdx:1:1: Another.",
      ]);
    }),
  );
});

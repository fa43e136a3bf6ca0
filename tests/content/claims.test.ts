// What lessons say about tools and settings, which no sample can show in a browser.
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { outputLines } from "../../src/languages/verdict.ts";
import { course, hasCSharp, run, scratch, writeFiles } from "../support/course.ts";

test.skipIf(!hasCSharp)("the commands in the lesson on components build and run its first sample", async () => {
  const { plainFences, samples } = course.pages.find(({ slug }) => slug === "components");
  const { files, output } = samples[0].versions.find(({ language }) => language === "csharp");
  const cwd = scratch();
  const env = { UseSharedCompilation: "false", MSBUILDDISABLENODEREUSE: "1" };
  const follow = ({ text }) => run(text.replaceAll("\n", " && "), [], { cwd, env, shell: true });

  expect((await follow(plainFences[0])).code).toBe(0);
  writeFiles(cwd, { "Pricing/Class1.cs": files[0].text, "Till/Program.cs": files[1].text });
  expect(outputLines((await follow(plainFences[1])).stdout)).toEqual(outputLines(output.text));
});

test("noUncheckedIndexedAccess adds undefined to an index signature, and strict does not", () => {
  const path = join(scratch({ "a.ts": 'declare const a: { [key: string]: number };\na["b"] + 1;' }), "a.ts");
  const errors = (options) =>
    ts
      .createProgram([path], { strict: true, lib: ["lib.es5.d.ts"], ...options })
      .getSemanticDiagnostics()
      .map(({ code }) => code);
  expect(errors({})).toEqual([]);
  expect(errors({ noUncheckedIndexedAccess: true })).toEqual([2532]);
});

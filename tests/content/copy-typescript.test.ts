// What a reader copies must work in an empty file, with the stock compiler and Node, and none of our settings.
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { typescript } from "../../src/languages/typescript/language.ts";
import { outputLines } from "../../src/languages/verdict.ts";
import { course, exercises, run, scratch } from "../support/course.ts";

const samples = course.pages.flatMap((page) =>
  page.samples
    .flatMap((sample) => sample.versions)
    .filter(({ language }) => language === "typescript")
    .map((version) => ({ title: `${page.slug}:${version.files[0].place.line}`, ...version })),
);
const references = exercises.map(({ slug, code, workbench }) => ({
  title: `${slug}: the reference with its demo`,
  files: [
    { name: "main.ts", errors: [], text: typescript.withDemo(code.typescript.reference, code.typescript.demo.text) },
  ],
  output: workbench?.output,
}));

const parsed = new Map();

function stockErrors(paths) {
  const flags = paths.length > 1 ? ["--allowImportingTsExtensions"] : [];
  const { options } = ts.parseCommandLine(["--strict", "--noEmit", ...flags]);
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (path, ...rest) => parsed.get(path) ?? parsed.set(path, read(path, ...rest)).get(path);
  const program = ts.createProgram(paths, options, host);
  return paths
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
}

test.for([...samples, ...references].map((sample) => [sample.title, sample]))("%s", async ([, { files, output }]) => {
  const folder = scratch(Object.fromEntries(files.map(({ name, text }) => [name, text])));
  const declared = files.flatMap((file) => file.errors);
  const errors = stockErrors(files.map(({ name }) => join(folder, name)));
  const messages = errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")).join("\n");
  expect(new Set(errors.map(({ code }) => `TS${code}`)), messages).toEqual(new Set(declared));
  if (declared.length > 0) return;

  const { code, stdout, stderr } = await run(process.execPath, [files.at(-1).name], { cwd: folder });
  expect(code, stderr).toBe(files.some((file) => file.throws) ? 1 : 0);
  if (output) expect(outputLines(stdout)).toEqual(outputLines(output.text));
});

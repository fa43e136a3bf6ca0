import type { Exercise, Fence, Sample, Version } from "../course/course.ts";
import { answerFile } from "../languages/answer.ts";
import { describeEnding } from "../languages/endings.ts";
import { languageById, languages } from "../languages/index.ts";
import type { LanguageId } from "../languages/language.ts";
import type { Diagnostic } from "../languages/protocol.ts";
import type { Verified } from "../verify/verify.ts";
import type { Assets } from "./assets.ts";
import { highlight } from "./highlight.ts";
import type { PaneView, SampleView, VersionView, WorkbenchView } from "./views.ts";

export interface CodeContext {
  verified: Verified;
  assets: Assets;
  runnable: (language: LanguageId) => boolean;
}

function paneView(language: LanguageId, { runnable }: CodeContext): PaneView {
  return { language, label: languageById[language].label, canRun: runnable(language) };
}

export function sampleView({ runs, predict, versions }: Sample, context: CodeContext): SampleView {
  return { runs, predict, versions: versions.map((version) => versionView(version, { runs, predict }, context)) };
}

function versionView(
  version: Version,
  { runs, predict }: Pick<Sample, "runs" | "predict">,
  context: CodeContext,
): VersionView {
  const { language, files, output } = version;
  const execution = context.verified.samples.get(version);
  const declared = ({ name, errors, warnings }: Fence): Diagnostic[] =>
    execution?.diagnostics.filter(({ file, code }) => file === name && [...errors, ...warnings].includes(code)) ?? [];
  const quoted = files.flatMap(declared).map(({ severity, file, line, code, message }) => ({
    severity,
    text: `${files.length > 1 ? `${file}, line` : "Line"} ${line}: ${severity} ${code}: ${message}`,
  }));
  // Without a compiler there are only the author's declarations to show.
  const named = files.flatMap(({ errors }) =>
    errors.map((code) => ({ severity: "error" as const, text: `error ${code}` })),
  );
  const throws = files.find((file) => file.throws)?.throws;
  return {
    ...paneView(language, context),
    files: files.map((file) => ({
      name: file.name,
      html: highlight(file.text, language, predict ? [] : declared(file).map(({ line }) => line)),
    })),
    messages: execution ? quoted : named,
    ending: throws && ((execution?.run && describeEnding(execution.run.ending)) ?? `${throws} is thrown.`),
    data: { program: runs ? context.assets.addProgram(execution?.program) : undefined, output: output?.text },
  };
}

export function workbenchViews(exercise: Exercise, withAnswer: boolean, context: CodeContext): WorkbenchView[] {
  return languages.map(({ id, extension, withDemo }) => {
    const code = exercise.code[id];
    const verified = context.verified.exercises.get(code);
    return {
      ...paneView(id, context),
      fileName: answerFile(extension),
      starterHtml: highlight(code.starter, id),
      answer: withAnswer
        ? { html: highlight(code.reference, id), withDemo: withDemo(code.reference, code.demo.text) }
        : undefined,
      data: {
        slug: exercise.slug,
        demo: code.demo.text,
        checks: code.checks.text,
        checkNames: verified?.checkNames ?? [],
        output: exercise.workbench?.output.text ?? "",
        reference: withAnswer ? context.assets.addProgram(verified?.reference) : undefined,
      },
    };
  });
}

export function demoView(exercise: Exercise, context: CodeContext): SampleView {
  const versions = languages.map(({ id, extension, bareDemo }) => ({
    ...paneView(id, context),
    files: [{ name: `demo.${extension}`, html: highlight(bareDemo(exercise.code[id].demo.text), id) }],
    messages: [],
    data: { output: exercise.workbench?.output.text },
  }));
  return { runs: false, predict: false, versions };
}

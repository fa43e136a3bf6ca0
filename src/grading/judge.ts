import { answerFile, answerRequest } from "../languages/answer.ts";
import { CompilerFailure, type Compiler } from "../languages/compiler.ts";
import { describeEnding, sentence } from "../languages/endings.ts";
import { languageById } from "../languages/index.ts";
import { findLookalikes } from "../languages/lookalikes.ts";
import type { Diagnostic, Ending, RunResult } from "../languages/protocol.ts";
import { countPassed, describeFailure, mismatches, outcomes } from "../languages/verdict.ts";
import type { Verdict } from "./row.ts";
import type { Sandbox } from "./sandbox.ts";
import type { Submission } from "./submissions.ts";

const MOST_ERRORS = 5;
const MESSAGE_LENGTH = 500;

const STATUS_OF_ENDING: Partial<Record<Ending["kind"], Verdict["status"]>> = {
  timeout: "timeout",
  stuck: "timeout",
  flood: "timeout",
  threw: "crashed",
  crashed: "crashed",
};

/** Compiling runs none of the student's code, so it needs no sandbox. */
export async function judge(
  { exercise, language, text }: Submission,
  checkNames: string[],
  compiler: Compiler,
  sandbox: Sandbox,
): Promise<Verdict> {
  const { extension } = languageById[language];
  const verdict = (status: Verdict["status"], passed: number, messages: string[]): Verdict => {
    const lookalikes = status === "passed" ? [] : (findLookalikes(text)?.explanation ?? []);
    const all = [lookalikes, messages]
      .flat()
      .map((line) => (line.length > MESSAGE_LENGTH ? `${line.slice(0, MESSAGE_LENGTH).toWellFormed()}…` : line));
    return { status, passed, total: checkNames.length, messages: all };
  };
  try {
    const request = answerRequest(extension, text, { name: "checks", text: exercise.code[language].checks.text });
    const { program, diagnostics } = await compiler.compile(request);
    if (!program) return verdict("compile-error", 0, compileErrors(diagnostics, answerFile(extension)));
    return verdict(...judgeRun(await sandbox.run(language, program), checkNames, answerFile(extension)));
  } catch (error) {
    if (error instanceof CompilerFailure) return verdict("compile-error", 0, [error.message]);
    throw error;
  }
}

function compileErrors(diagnostics: Diagnostic[], answer: string): string[] {
  const own = diagnostics.filter(({ file, severity }) => file === answer && severity === "error");
  return [
    ...own.slice(0, MOST_ERRORS).map(({ line, code, message }) => `Line ${line}: ${code}: ${sentence(message)}`),
    ...mismatches(diagnostics, answer),
  ];
}

function judgeRun(run: RunResult, checkNames: string[], answer: string): [Verdict["status"], number, string[]] {
  const results = outcomes(checkNames, run);
  const passed = countPassed(results);
  if (passed === results.length) return ["passed", passed, []];
  const failures = results.flatMap((outcome) => {
    if (outcome.status === "passed" || outcome.status === "not-run") return [];
    const line = outcome.thrown?.frames.find(({ file }) => file === answer)?.line;
    return `${outcome.name}: ${outcome.status === "unwritten" ? "not written yet." : describeFailure(outcome)}${line ? ` Line ${line}.` : ""}`;
  });
  const notRun = results.filter(({ status }) => status === "not-run").length;
  const ending = describeEnding(run.ending) ?? (notRun > 0 ? "The program exited before the checks had ended." : []);
  return [STATUS_OF_ENDING[run.ending.kind] ?? "failed", passed, [ending, failures].flat()];
}

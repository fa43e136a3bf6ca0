import type { Exercise } from "../course/course.ts";
import { placeIn } from "../course/source.ts";
import { Fault } from "../fault.ts";
import { answerRequest } from "../languages/answer.ts";
import { languageById } from "../languages/index.ts";
import type { LanguageId } from "../languages/language.ts";
import type { Engines } from "../languages/node/engines.ts";
import { mapInPool } from "../pool.ts";
import type { Executor } from "../verify/execute.ts";
import { closeExecutors, createExecutors } from "../verify/verify.ts";
import { judge } from "./judge.ts";
import { rivalsOf, type Row } from "./row.ts";
import { Sandbox } from "./sandbox.ts";
import type { Submission } from "./submissions.ts";

/** Enough that the compiler works on the next answers while the browser runs this one. */
const UNDER_WAY = 4;

/** Marks count only if the instructor's own solution would get them all. */
async function checkNamesOf({ code }: Exercise, language: LanguageId, executor: Executor): Promise<string[]> {
  const { solution, checks } = code[language];
  const { run } = await executor.execute(
    answerRequest(languageById[language].extension, solution.text, { name: "checks", text: checks.text }),
  );
  if (run?.ending.kind === "finished" && run.checks.length > 0 && run.checks.every(({ status }) => status === "passed"))
    return run.checks.map(({ name }) => name);
  throw new Fault(
    `${placeIn(solution).file} does not pass its own checks, so nothing was graded. Run "check", and fix what it reports.`,
  );
}

function noteSplitAnswer(row: Row, _: number, rows: Row[]): Row {
  const part = row.status === "compile-error" && rivalsOf(row, rows).find(({ status }) => status === row.status);
  if (!part) return row;
  const note = `An answer must be in one file. If ${part.file} is part of this one, join them.`;
  return { ...row, messages: [note, ...row.messages] };
}

export async function gradeAll(
  items: (Submission | Row)[],
  engines: Engines,
  browser: string,
  onProgress: (done: number, total: number) => void,
): Promise<Row[]> {
  const executors = createExecutors(engines);
  const sandbox = new Sandbox(browser, engines);
  const checkNames = new Map<string, Promise<string[]>>();
  let done = 0;

  async function grade(submission: Submission): Promise<Row> {
    const { student, file, exercise, language } = submission;
    const executor = executors[language];
    if (!executor)
      throw new Fault(
        `${file} is ${languageById[language].label}, which cannot be graded without its SDK. Install it, or leave such files out.`,
      );
    const key = `${exercise.slug}/${language}`;
    const names = checkNames.get(key) ?? checkNamesOf(exercise, language, executor);
    checkNames.set(key, names);
    return {
      student,
      file,
      exercise: exercise.slug,
      language,
      ...(await judge(submission, await names, executor.compiler, sandbox)),
    };
  }

  // An exercise at a time, since the compiler remembers only its latest files.
  const slugOf = (item: Submission | Row): string => ("status" in item ? "" : item.language + item.exercise.slug);
  const rows = new Map<Submission | Row, Row>();
  try {
    await mapInPool(
      items.toSorted((a, b) => slugOf(a).localeCompare(slugOf(b))),
      UNDER_WAY,
      async (item) => {
        rows.set(item, "status" in item ? item : await grade(item));
        onProgress(++done, items.length);
      },
    );
    return items.flatMap((item) => rows.get(item) ?? []).map(noteSplitAnswer);
  } finally {
    await Promise.all([sandbox.close(), closeExecutors(executors)]);
  }
}

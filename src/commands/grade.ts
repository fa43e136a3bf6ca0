import { accessSync, constants, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { findBrowser } from "../browser.ts";
import { isExercise, type Exercise } from "../course/course.ts";
import { collectProblems, formatProblems } from "../course/problem.ts";
import { readCourse } from "../course/read.ts";
import { Fault } from "../fault.ts";
import { findFiles } from "../grading/find-files.ts";
import { gradeAll } from "../grading/grade-all.ts";
import { printable, toCsv, toJson, toTable } from "../grading/gradebook.ts";
import { readSubmissions, type Intake } from "../grading/submissions.ts";
import { languages } from "../languages/index.ts";
import { prepareEngines, toolchains } from "../languages/node/engines.ts";
import { decodeText } from "../text.ts";
import { anyContent, type ContentOptions } from "./content-folder.ts";
import { count, log, progress } from "./terminal.ts";

interface Options extends ContentOptions {
  exercise?: string;
  csv?: string;
  json?: string;
}

export async function grade(paths: string[], options: Options): Promise<void> {
  const intake = await prepareIntake(readExercises(options), options.exercise);
  const outputs = [options.csv, options.json].flatMap((path) => (path === undefined ? [] : resolve(path)));
  if (new Set(outputs).size < outputs.length)
    throw new Fault("--csv and --json name the same file. Give each its own.", 2);
  const files = findFiles(paths).filter(({ path }) => !outputs.includes(resolve(path)));
  outputs.forEach(prepareOutput);

  const items = files.flatMap((file) => readSubmissions(file, intake));
  if (items.length === 0)
    log(`Found nothing to grade in ${paths.join(", ")}. Answers are .cs, .ts or exported work files.`);
  const used = languages.filter(({ id }) => items.some((item) => !("status" in item) && item.language === id));
  const engines = await prepareEngines(log, used);
  const browser = used.length > 0 ? findBrowser(log) : "";
  log(`Grading ${count(items.length, "submission")}.`);
  const rows = await gradeAll(items, engines, browser, progress("Graded"));

  console.log(toTable(rows));
  console.log(
    `\n${rows.filter(({ status }) => status === "passed").length} of ${count(rows.length, "submission")} passed.`,
  );
  const absent = new Set(files.map(({ student }) => student)).difference(new Set(rows.map(({ student }) => student)));
  if (intake.only && absent.size > 0)
    console.log(printable(`No answer to ${intake.only.slug} from: ${[...absent].join(", ")}.`));
  if (options.json) writeFileSync(options.json, toJson(rows));
  if (options.csv) writeFileSync(options.csv, toCsv(rows));
  for (const path of outputs) log(`Wrote ${path}.`);
}

function readExercises(options: Options): Exercise[] {
  const { problems, report } = collectProblems();
  const course = readCourse(anyContent(options), report);
  if (problems.length > 0)
    throw new Fault(`${formatProblems(problems).join("\n")}\nFix the content, then grade again.`);
  return course.pages.filter(isExercise);
}

async function prepareIntake(exercises: Exercise[], slug: string | undefined): Promise<Intake> {
  const only = exercises.find((exercise) => exercise.slug === slug);
  if (slug !== undefined && !only)
    throw new Fault(
      `There is no exercise "${slug}". Use one of: ${exercises.map((known) => known.slug).join(", ")}.`,
      2,
    );
  const projectFiles = new Set<string>();
  for (const { id, extension } of languages) {
    for (const path of [...Object.keys(await toolchains[id].projectKit()), `demo.${extension}`, `checks.${extension}`])
      projectFiles.add(basename(path));
  }
  return { exercises, only, projectFiles };
}

/** Fails before the grading and not after it, and never writes over anything but an earlier gradebook. */
function prepareOutput(path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  if (!existsSync(path) || /\.csv$/i.test(path)) return;
  if (/^\s*($|\[|"student",)/.test(decodeText(readFileSync(path))?.text ?? "binary")) return;
  throw new Fault(`${path} is not a gradebook, and would be overwritten. Choose another name.`, 2);
}

// Turns each file that was handed in into answers to grade, or a row that says why there are none.
import { readFileSync, statSync } from "node:fs";
import { basename, extname, sep } from "node:path";
import type { Exercise } from "../course/course.ts";
import { languages } from "../languages/index.ts";
import type { Language, LanguageId } from "../languages/language.ts";
import { SOURCE_BYTES } from "../languages/limits.ts";
import { decodeText } from "../text.ts";
import { isStarted, readWorkFile, WORK_FILE_BYTES, WorkFileFault } from "../workbench/saved/format.ts";
import type { HandedIn } from "./find-files.ts";
import { recognise } from "./recognise.ts";
import type { Row } from "./row.ts";

export interface Submission {
  student: string;
  file: string;
  exercise: Exercise;
  language: LanguageId;
  text: string;
}

export interface Intake {
  exercises: Exercise[];
  only: Exercise | undefined;
  /** The names of the files, other than the answer, in a downloaded project. */
  projectFiles: Set<string>;
}

type Answer = Pick<Submission, "exercise" | "language" | "text">;

class Unreadable extends Error {}

export function readSubmissions(handedIn: HandedIn, intake: Intake): (Submission | Row)[] {
  const { path, student } = handedIn;
  const file = path.replaceAll(sep, "/");
  const language = languages.find(({ extension }) => extname(path).toLowerCase() === `.${extension}`);
  const unreadable = (message: string, exercise: string | null = null, id = language?.id ?? null): Row => {
    return { student, file, exercise, language: id, status: "unreadable", passed: 0, total: 0, messages: [message] };
  };
  try {
    if (handedIn.refusal) throw new Unreadable(handedIn.refusal);
    if (language) return readSource(handedIn, language, intake).map((answer) => ({ student, file, ...answer }));
    if (intake.projectFiles.has(basename(path)) && !handedIn.isNamed) return [];
    return readExport(path)
      .filter(({ exercise }) => !intake.only || exercise === intake.only.slug)
      .map(({ exercise: slug, language: id, code: text }) => {
        const exercise = intake.exercises.find((known) => known.slug === slug);
        return exercise
          ? { student, file, exercise, language: id, text }
          : unreadable(`This course has no exercise "${slug}". Grade it with that course's --content.`, slug, id);
      });
  } catch (error) {
    if (error instanceof WorkFileFault) return [unreadable(`The file ${error.message}`)];
    if (error instanceof Unreadable) return [unreadable(error.message)];
    if (error instanceof Error && "syscall" in error)
      return [unreadable(`The file cannot be opened (${error.message}). Check its permissions.`)];
    throw error;
  }
}

function readText(path: string, limit: number): string {
  const tooLarge = new Unreadable(`The file is too large: the limit is ${limit / 1000} kB. Ask for the answer alone.`);
  // UTF-16 with CRLF takes up to four bytes for a byte of plain text, and must get the same verdict.
  if (statSync(path).size > 4 * limit) throw tooLarge;
  const text = decodeText(readFileSync(path))?.text;
  if (text === undefined) throw new Unreadable("The file is binary, not text. Ask for the source file.");
  if (!text.trim()) throw new Unreadable("The file is empty. Ask for it again.");
  if (Buffer.byteLength(text) > limit) throw tooLarge;
  return text;
}

function readSource(
  { path, isNamed }: HandedIn,
  { id: language }: Language,
  { exercises, only, projectFiles }: Intake,
): Answer[] {
  const text = readText(path, SOURCE_BYTES);
  const isGiven = exercises.some(({ code }) =>
    [code[language].demo, code[language].checks].some((given) => given.text.trim() === text.trim()),
  );
  const found = recognise(text, language, exercises);
  // A student may call an answer demo.cs, so the name alone does not decide.
  if (isGiven || (found.length === 0 && projectFiles.has(basename(path)))) return [];
  if (only) return isNamed || found.length === 0 || found.includes(only) ? [{ exercise: only, language, text }] : [];
  if (found.length > 0) return found.map((exercise) => ({ exercise, language, text }));
  throw new Unreadable(
    "The file is not recognised: it declares no exercise's types. Grade it with --exercise to see what it lacks.",
  );
}

function readExport(path: string): ReturnType<typeof readWorkFile> {
  const extension = extname(path).toLowerCase();
  if (extension === ".zip")
    throw new Unreadable("The file is a zip, which is binary. Unzip it into the student's folder.");
  const text = readText(path, WORK_FILE_BYTES);
  if (extension !== ".json" && !text.trimStart().startsWith("{")) {
    throw new Unreadable(
      "The file is not recognised: it is not a .cs, a .ts or an exported work file. If it is code, rename it.",
    );
  }
  const work = readWorkFile(text).filter(isStarted);
  if (work.length === 0)
    throw new Unreadable("The work file holds no answers. Ask for an export from the browser where they were written.");
  return work;
}

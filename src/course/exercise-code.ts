import { join } from "node:path";
import { languages, perLanguage } from "../languages/index.ts";
import type { Language, LanguageId } from "../languages/language.ts";
import type { ExerciseCode, Mistake } from "./course.ts";
import type { Report } from "./problem.ts";
import { mistakesSchema } from "./schemas.ts";
import { listFolder, placeIn, readSource, startOf } from "./source.ts";
import { cutSolution } from "./starter.ts";
import { readYaml, type Yaml } from "./yaml.ts";

const PURPOSES = {
  solution: "the answer, with TODO regions for the learner",
  demo: "a program that uses the answer",
  checks: "the checks of the rules",
};

type Mistakes = Yaml<ReturnType<typeof mistakesSchema.parse>>;

/** Gives nothing if a file is missing or unfit to compile. */
export function readExerciseCode(folder: string, report: Report): Record<LanguageId, ExerciseCode> | undefined {
  const sources = languages.flatMap(({ extension }) => Object.keys(PURPOSES).map((name) => `${name}.${extension}`));
  const expected = ["index.mdx", ...sources, "mistakes.yaml"];
  for (const name of listFolder(folder).filter((found) => !expected.includes(found))) {
    report(
      startOf(join(folder, name)),
      `An exercise does not use this file. Remove it, or rename it to one of: ${expected.join(", ")}.`,
    );
  }
  const list = readSource(
    join(folder, "mistakes.yaml"),
    "plausible wrong answers and the checks that catch them",
    report,
  );
  const mistakes = list && readYaml(list, mistakesSchema, report, undefined, []);
  const code = perLanguage((language) => readLanguage(folder, language, mistakes, report));
  return Object.values(code).every(Boolean) ? (code as Record<LanguageId, ExerciseCode>) : undefined;
}

function readLanguage(
  folder: string,
  language: Language,
  mistakes: Mistakes | undefined,
  report: Report,
): ExerciseCode | undefined {
  const [solution, demo, checks] = Object.entries(PURPOSES).map(([name, purpose]) =>
    readSource(join(folder, `${name}.${language.extension}`), `${purpose}, in ${language.label}`, report),
  );
  if (!solution) return undefined;
  const { faults, ...cut } = cutSolution(solution.text, language.placeholder);
  for (const { line, message } of faults) report({ ...placeIn(solution), line }, message);
  if (!demo || !checks || faults.length > 0) return undefined;
  return {
    solution,
    demo,
    checks,
    ...cut,
    mistakes: mistakes ? makeMistakes(mistakes, language, cut.reference, report) : [],
  };
}

function makeMistakes(
  { value, placeOf }: Mistakes,
  { id, label, extension }: Language,
  reference: string,
  report: Report,
): Mistake[] {
  if (!value.some((entry) => entry[id])) {
    report(
      placeOf(),
      `No mistake is listed for ${label}. Add one with a "${id}:" edit, to prove that the checks catch it.`,
    );
  }
  return value.flatMap((entry, index) => {
    const place = placeOf(index, id);
    let text = reference;
    for (const { find, replace } of entry[id] ?? []) {
      const parts = text.split(find);
      if (parts.length !== 2) {
        const fix =
          parts.length === 1
            ? "Copy it from there exactly, without TODO and END lines."
            : "Make it longer, so that it occurs once.";
        report(place, `${JSON.stringify(find)} occurs ${parts.length - 1} times in solution.${extension}. ${fix}`);
        return [];
      }
      text = parts.join(replace);
    }
    return entry[id] ? [{ description: entry.mistake, check: entry.check, text, place }] : [];
  });
}

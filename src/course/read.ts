import type { z } from "astro/zod";
import { dirname, join } from "node:path";
import { readBody } from "./body.ts";
import type { Course, Page, Span } from "./course.ts";
import { EXERCISE_COMPONENTS, PAGE_COMPONENTS } from "./elements.ts";
import { readExerciseCode } from "./exercise-code.ts";
import { listPages, type Entry } from "./layout.ts";
import { checkLinks } from "./links.ts";
import type { Report } from "./problem.ts";
import { courseSchema, exerciseSchema, homeSchema, lessonSchema, pageSchema } from "./schemas.ts";
import { placeIn, readSource, type Source } from "./source.ts";
import { readYaml, type Yaml } from "./yaml.ts";

type Settings = Omit<Course, "pages">;

/** Reads as much as it can, whatever it reports, so that one run finds every error. */
export function readCourse(content: string, report: Report): Course {
  const file = readSource(join(content, "course.yaml"), "the course's title and description", report);
  const settings = (file && readYaml(file, courseSchema, report)?.value) ?? {
    title: "Course",
    description: "",
    answers: "all",
  };
  const entries = listPages(content, report);
  const lessons = entries.filter(({ kind }) => kind === "lesson").map(({ slug }) => slug);
  const pages = entries.flatMap((entry) => readPage(entry, settings, lessons, report) ?? []);
  checkLinks(
    pages,
    entries.map(({ route }) => route),
    report,
  );
  return { ...settings, pages };
}

function readPage(
  { kind, slug, route, path }: Entry,
  course: Settings,
  lessons: string[],
  report: Report,
): Page | undefined {
  const source = readSource(path, kind === "home" ? "the home page" : "the page's text", report);
  if (!source) return undefined;
  const { span, end } = findFrontMatter(source, report);
  const frontMatter = <T>(schema: z.ZodType<T>): Yaml<T> | undefined => span && readYaml(source, schema, report, span);
  const body = readBody(end, kind === "exercise" ? EXERCISE_COMPONENTS : PAGE_COMPONENTS, { source, report });
  const page = { source, slug, route, title: slug, description: "", ...body };

  if (kind === "home") {
    const { title = course.title, description = course.description } = frontMatter(homeSchema)?.value ?? {};
    return { ...page, kind, title, description };
  }
  if (kind === "plain") return { ...page, kind, ...frontMatter(pageSchema)?.value };
  if (kind === "lesson") {
    const settings = frontMatter(lessonSchema)?.value;
    return { ...page, kind, ...settings, part: settings?.part };
  }

  const settings = frontMatter(exerciseSchema);
  for (const key of ["lessons", "related"] as const) {
    for (const [index, name] of settings?.value[key].entries() ?? []) {
      if (settings && !lessons.includes(name)) {
        report(
          settings.placeOf(key, index),
          `There is no lesson "${name}". Remove it from this list, or use one of: ${lessons.join(", ")}.`,
        );
      }
    }
  }
  const code = readExerciseCode(dirname(path), report);
  // Without its code, its samples and links can still be verified.
  if (!code) return { ...page, kind: "plain", ...(settings && { title: settings.value.title }) };
  return {
    ...page,
    kind,
    level: "moderate",
    topics: [],
    lessons: [],
    related: [],
    releaseAnswer: false,
    ...settings?.value,
    code,
  };
}

function findFrontMatter(source: Source, report: Report): { span?: Span; end: number } {
  const opening = /^\s*---[ \t]*\n/.exec(source.text)?.[0];
  if (!opening) return { span: { from: 0, to: 0 }, end: 0 };
  const closing = /^---[ \t]*(\n|$)/m.exec(source.text.slice(opening.length));
  if (closing) {
    const to = opening.length + closing.index;
    return { span: { from: opening.length, to }, end: to + closing[0].length };
  }
  report(placeIn(source), 'The front matter never ends. Add a "---" line after its last setting.');
  return { end: opening.length };
}

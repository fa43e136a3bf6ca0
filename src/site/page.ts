// Turns an author's page into the MDX that Astro renders, with what verifying found filled in.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import {
  isExercise,
  isLesson,
  type Course,
  type Edition,
  type Exercise,
  type Page,
  type Span,
} from "../course/course.ts";
import { resolveLink } from "../course/links.ts";
import { decodeText } from "../text.ts";
import { demoView, sampleView, workbenchViews, type CodeContext } from "./code-views.ts";
import { partViews, stepView } from "./navigation.ts";
import type { StepView } from "./views.ts";

export interface PageContext extends CodeContext {
  course: Course;
  edition: Edition;
}

/** The text is made only if the edit is used, so nothing inside a withheld part is published. */
type Edit = Span & { text: () => string };

export const COMPONENTS =
  "CourseMap Exercise Figure Hint Intro PlainCode Practice Rules Sample SavedWork Walkthrough".split(" ");

const props = (values: object): string => `{...${JSON.stringify(values)}}`;
const tag = (name: string, values: object = {}): string => `<${name} ${props(values)} />`;
const insert = (at: number, text: () => string): Edit => ({ from: at, to: at, text });

export function renderBody(page: Page, context: PageContext): string {
  const { course, assets } = context;
  const edits: Edit[] = [
    ...(isExercise(page) ? exerciseEdits(page, context) : []),
    ...page.samples.map((sample) => ({ ...sample, text: () => tag("Sample", sampleView(sample, context)) })),
    ...page.plainFences.map((fence) => ({ ...fence, text: () => tag("PlainCode", { text: fence.text }) })),
    ...page.images.map((image) => ({ ...image, text: () => figure(image, context) })),
    ...page.courseMaps.map((span) => ({
      ...span,
      text: () => tag("CourseMap", { parts: partViews(course, assets.base) }),
    })),
    ...page.links.map((link) => {
      const { route, anchor } = resolveLink(link.url, page);
      return { ...link, text: () => assets.base + route + anchor };
    }),
  ];
  return [intro(page, context), applyEdits(page, edits), outro(page, context)].join("\n\n");
}

function applyEdits({ source, start }: Page, edits: Edit[]): string {
  let [result, done] = ["", start];
  for (const { from, to, text } of edits.toSorted((a, b) => a.from - b.from)) {
    if (from < done) continue;
    result += source.text.slice(done, from) + text();
    done = to;
  }
  return result + source.text.slice(done);
}

function exerciseEdits(exercise: Exercise, context: PageContext): Edit[] {
  const { hints, walkthroughs, workbench, level, releaseAnswer } = exercise;
  if (!workbench) return [];
  const withAnswer = context.edition === "all" || level === "warm-up" || releaseAnswer;
  const withheld = withAnswer ? [] : [...hints.slice(-1), ...walkthroughs];
  const views = (): object => ({
    workbenches: workbenchViews(exercise, withAnswer, context),
    demo: demoView(exercise, context),
  });
  return [
    insert(exercise.start, () => `<Exercise ${props(views())}>\n\n`),
    { ...workbench, text: () => "\n</Exercise>\n" },
    ...withheld.map((span) => ({ ...span, text: () => "" })),
    ...hints.map(({ from }, index) =>
      insert(from + "<Hint".length, () => ` ${props({ number: index + 1, isLast: index === hints.length - 1 })}`),
    ),
  ];
}

function figure({ path, alt }: { path: string; alt: string }, { assets }: PageContext): string {
  const [content, extension] = [readFileSync(path), extname(path).toLowerCase()];
  const svg = extension === ".svg" ? /<svg[\s>].*/s.exec(decodeText(content)?.text ?? "")?.[0] : undefined;
  return tag("Figure", svg ? { alt, svg } : { alt, src: assets.add(`image${extension}`, content).url });
}

function intro(page: Page, { course, assets }: PageContext): string {
  if (!isLesson(page) && !isExercise(page)) return "";
  const lessons = (slugs: string[]): StepView[] =>
    course.pages
      .filter(isLesson)
      .filter(({ slug }) => slugs.includes(slug))
      .map((lesson) => stepView(lesson, course, assets.base));
  const links = isExercise(page) && { needs: lessons(page.lessons), related: lessons(page.related) };
  return tag("Intro", { step: stepView(page, course, assets.base), ...links });
}

function outro(page: Page, { course, assets }: PageContext): string {
  if (page.kind === "home") return tag("SavedWork");
  const steps = course.pages
    .filter(isExercise)
    .filter(({ lessons, related }) => isLesson(page) && [...lessons, ...related].includes(page.slug))
    .map((exercise) => stepView(exercise, course, assets.base));
  return steps.length > 0 ? tag("Practice", { steps }) : "";
}

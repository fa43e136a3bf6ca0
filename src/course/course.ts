// The course as read from `content/`.
import type { LanguageId, SourceFile } from "../languages/language.ts";
import type { Place, Source } from "./source.ts";

export const EDITIONS = ["all", "warm-up"] as const;
export type Edition = (typeof EDITIONS)[number];

export const LEVELS = ["warm-up", "moderate", "complex"] as const;
export type Level = (typeof LEVELS)[number];

export interface Course {
  title: string;
  description: string;
  answers: Edition;
  pages: Page[];
}

export type Page = PlainPage | Lesson | Exercise;

interface PageBase extends Body {
  source: Source;
  slug: string;
  /** From the site's root, without a leading slash: `lessons/keys/`. */
  route: string;
  title: string;
  description: string;
}

export interface PlainPage extends PageBase {
  kind: "home" | "plain";
}

export interface Lesson extends PageBase {
  kind: "lesson";
  /** Starts a part of the course, which goes on until another lesson names one. */
  part: string | undefined;
}

export interface Exercise extends PageBase {
  kind: "exercise";
  level: Level;
  topics: string[];
  /** Slugs of the lessons that it needs, and of others that it gives practice in. */
  lessons: string[];
  related: string[];
  releaseAnswer: boolean;
  code: Record<LanguageId, ExerciseCode>;
}

export interface ExerciseCode {
  solution: Source;
  demo: Source;
  checks: Source;
  /** The solution without its TODO markers. */
  reference: string;
  starter: string;
  /** For each line of the starter, its line in the solution. */
  starterLines: number[];
  mistakes: Mistake[];
}

export interface Mistake {
  description: string;
  check: string;
  /** The reference with the mistake made in it. */
  text: string;
  place: Place;
}

/** Offsets in a page's source. */
export interface Span {
  from: number;
  to: number;
}

export interface Body {
  /** Where the text after the front matter starts. */
  start: number;
  samples: Sample[];
  plainFences: (Span & { text: string })[];
  /** Each span covers just the address. */
  links: (Span & { url: string })[];
  images: (Span & { path: string; alt: string })[];
  anchors: string[];
  rules: Place[];
  courseMaps: Span[];
  hints: Span[];
  walkthroughs: Span[];
  workbench: (Span & { output: Output }) | undefined;
}

/** A `<Sample>`, or a fence on its own, which is compiled but not run. */
export interface Sample extends Span {
  runs: boolean;
  predict: boolean;
  versions: Version[];
}

/** A sample in one language. */
export interface Version {
  language: LanguageId;
  files: Fence[];
  output: Output | undefined;
}

export interface Fence extends SourceFile {
  /** Of the opening backticks. */
  place: Place;
  errors: string[];
  warnings: string[];
  /** The exception that the program is meant to end with, or `StackOverflow`. */
  throws: string | undefined;
}

export interface Output {
  text: string;
  place: Place;
}

export const isLesson = (page: Page): page is Lesson => page.kind === "lesson";
export const isExercise = (page: Page): page is Exercise => page.kind === "exercise";

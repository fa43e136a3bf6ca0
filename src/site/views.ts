// What the build hands to the components, and through them to the browser.
import type { Level } from "../course/course.ts";
import type { LanguageId } from "../languages/language.ts";
import type { Role } from "../languages/protocol.ts";

/** A file that is fetched on demand. Its address changes with its content. */
export interface Asset {
  url: string;
  bytes: number;
}

export interface SiteSettings {
  base: string;
  title: string;
  modules: Record<"editor" | "zip", Asset>;
  projectKits: Record<LanguageId, Asset>;
  /** A language that the build could not make runnable is absent. */
  engines: Partial<Record<LanguageId, Record<Role, Asset>>>;
}

export interface Link {
  title: string;
  href: string;
}

export interface PaneView {
  language: LanguageId;
  label: string;
  canRun: boolean;
}

export interface SampleView {
  runs: boolean;
  predict: boolean;
  versions: VersionView[];
}

export interface VersionView extends PaneView {
  files: { name: string; html: string }[];
  /** What the compiler says of the errors and warnings that the sample declares. */
  messages: { severity: "error" | "warning"; text: string }[];
  /** How a sample that is meant to throw ends. */
  ending?: string | undefined;
  data: SampleData;
}

export interface SampleData {
  program?: Asset | undefined;
  output?: string | undefined;
}

export interface WorkbenchView extends PaneView {
  fileName: string;
  starterHtml: string;
  answer?: { html: string; withDemo: string } | undefined;
  data: ExerciseData;
}

export interface ExerciseData {
  slug: string;
  demo: string;
  checks: string;
  checkNames: string[];
  output: string;
  reference?: Asset | undefined;
}

export interface StepView extends Link {
  number: number;
  description: string;
  exercise?: { slug: string; level: Level; topics: string[] };
}

export interface PartView {
  title: string;
  steps: StepView[];
}

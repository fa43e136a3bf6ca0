// What the build hands to the components, and through them to the browser.
import type { Level } from "../course/course.ts";
import type { LanguageId } from "../languages/language.ts";
import type { Role } from "../languages/protocol.ts";

export const LICENCES_FILE = "licences.txt";

/** A file that is fetched on demand. Its address changes with its content. */
export interface Asset {
  url: string;
  bytes: number;
}

export interface SiteSettings {
  base: string;
  title: string;
  /** The anchors of the error index, which are the errors' codes in lower case. */
  errorAnchors: string[];
  modules: Record<"editor" | "zip", Asset>;
  /** For each of the course's languages. */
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
  compare?: boolean | undefined;
  /** The address of the playground, for code that can stand alone there. */
  playground?: string | undefined;
  versions: VersionView[];
}

export interface VersionView extends PaneView {
  files: { name: string; html: string }[];
  /** What the compiler says of the errors and warnings that the sample declares. */
  messages: MessageView[];
  /** How a sample that is meant to throw ends. */
  ending?: MessageView | undefined;
  data: SampleData;
}

export interface MessageView {
  severity: "error" | "warning";
  text: string;
  /** Its entry in the error index. */
  entry?: Link | undefined;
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
  /** Such as "Lesson 4". */
  label: string;
  description: string;
  exercise?: { slug: string; level: Level; topics: string[] };
}

export interface PartView {
  title: string;
  steps: StepView[];
}

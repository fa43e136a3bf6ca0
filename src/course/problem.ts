import type { Place } from "./source.ts";

export interface Problem extends Place {
  /** What is wrong, then what to do. */
  message: string;
  /** A warning does not fail the build. */
  warning?: boolean;
}

export type Report = (place: Place, message: string, options?: { warning: boolean }) => void;

export function collectProblems(): { problems: Problem[]; report: Report } {
  const problems: Problem[] = [];
  return { problems, report: (place, message, options) => problems.push({ ...place, message, ...options }) };
}

export function formatProblems(problems: Problem[]): string[] {
  const lines = problems
    .toSorted((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line || a.column - b.column)
    .map(
      ({ file, line, column, message, warning }) =>
        `${file}:${line}:${column}: ${warning ? "warning: " : ""}${message}`,
    );
  return [...new Set(lines)];
}

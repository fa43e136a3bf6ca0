// What samples and exercises have in common: what they compile with, how they end, what they print.
import type { Output } from "../course/course.ts";
import type { Report } from "../course/problem.ts";
import type { Place } from "../course/source.ts";
import { describeEnding } from "../languages/endings.ts";
import type { Diagnostic, Ending } from "../languages/protocol.ts";

/** Turns a position in a compiled file into one in the file that the author edits. */
export type Locate = (position: { file: string; line: number; column?: number }) => Place | undefined;

export const sentence = (text: string): string =>
  text.replace(/\s*\n\s*/g, " ").replace(/[.?!]?$/, (mark) => mark || ".");

export const quoteDiagnostic = ({ code, message }: Diagnostic): string => `${code}: ${sentence(message)}`;

/** Reports any ending but a normal one, at the line that threw if there is one. */
export function expectFinished(ending: Ending, locate: Locate, fallback: Place, fix: string, report: Report): boolean {
  const description = describeEnding(ending);
  if (!description) return true;
  const frames = ending.kind === "threw" ? ending.thrown.frames : [];
  report(frames.map(locate).find(Boolean) ?? fallback, `This does not run to its end. ${sentence(description)} ${fix}`);
  return false;
}

/** Spaces at the end of a line cannot be seen on a page, and editors remove them. */
export const outputLines = (text: string): string[] => (text.trimEnd() ? text.trimEnd().split(/[ \t\r]*\n/) : []);

export function expectOutput(printed: string, expected: Output, who: string, report: Report): void {
  const [actual, wanted] = [outputLines(printed), outputLines(expected.text)];
  const index = Array.from({ length: Math.max(actual.length, wanted.length) }).findIndex(
    (_, at) => actual[at] !== wanted[at],
  );
  if (index < 0) return;
  const show = (line: string | undefined): string => (line === undefined ? "nothing more" : JSON.stringify(line));
  report(
    { ...expected.place, line: expected.place.line + 1 + index },
    `The output here is ${show(wanted[index])}, but ${who} prints ${show(actual[index])}. Correct the output or the code.`,
  );
}

import type { LanguageId } from "../languages/language.ts";

/** One line of the gradebook, exactly as `--json` writes it. */
export interface Row {
  student: string;
  file: string;
  exercise: string | null;
  language: LanguageId | null;
  status: "passed" | "failed" | "compile-error" | "timeout" | "crashed" | "unreadable";
  passed: number;
  total: number;
  messages: string[];
}

export type Verdict = Pick<Row, "status" | "passed" | "total" | "messages">;

/** The student's other files for the same exercise and language. */
export const rivalsOf = (row: Row, rows: Row[]): Row[] =>
  rows.filter(
    (other) => other !== row && (["student", "exercise", "language"] as const).every((key) => other[key] === row[key]),
  );

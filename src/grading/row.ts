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

import { stringify } from "csv-stringify/sync";
import { rivalsOf, type Row } from "./row.ts";

const COLUMNS = ["student", "file", "exercise", "language", "status", "passed", "total", "messages"];
const NOTE_LENGTH = 90;
/** Excel's limit is 32,767. */
const CELL_LENGTH = 32_000;

export const toJson = (rows: Row[]): string => `${JSON.stringify(rows, null, 2)}\n`;

/** The byte-order mark tells Excel that this is UTF-8. */
export function toCsv(rows: Row[]): string {
  const records = rows.map((row) => ({ ...row, messages: row.messages.join("\n").slice(0, CELL_LENGTH) }));
  // All text is quoted, since Excel splits at semicolons in some countries.
  return stringify(records, {
    columns: COLUMNS,
    header: true,
    bom: true,
    record_delimiter: "windows",
    escape_formulas: true,
    quoted_string: true,
  });
}

/** A name or a message must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");

export function toTable(rows: Row[]): string {
  const lines = rows.map((row) => {
    const { student, file, exercise, language, status, passed, total, messages } = row;
    const [first = ""] = messages;
    const message = status !== "unreadable" && first.length > NOTE_LENGTH ? `${first.slice(0, NOTE_LENGTH)}…` : first;
    const needsFile = status === "unreadable" || rivalsOf(row, rows).length > 0;
    const note = [needsFile && file, message].filter(Boolean).join(": ");
    const checks = total > 0 ? `${passed}/${total}` : "-";
    return [student, exercise ?? "-", language ?? "-", status, checks, note].map(printable);
  });
  const table = [["Student", "Exercise", "Language", "Status", "Checks", "First message"], ...lines];
  const width = (column: number): number => Math.max(...table.map((cells) => cells[column]?.length ?? 0));
  const widths = table[0]?.map((_, column) => width(column)) ?? [];
  return table
    .map((cells) =>
      cells
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Row } from "../src/grading/row.ts";
import { scratchFolder } from "../src/scratch-folder.ts";
import { exercises } from "./course.ts";
import { printTable, size, target, time } from "./figures.ts";
import { runLab } from "./processes.ts";

const STUDENTS = 30;

/** No two files are the same, and every third one has one of the exercise's mistakes. */
export async function measureGrading(): Promise<void> {
  const folder = scratchFolder("bench");
  for (let student = 0; student < STUDENTS; student++) {
    mkdirSync(join(folder, "class", `student ${student}`), { recursive: true });
    for (const [index, { slug, code }] of exercises.entries()) {
      const { reference, mistakes } = code.csharp;
      const answer = (student + index) % 3 === 0 ? mistakes[student % mistakes.length]?.text : reference;
      writeFileSync(join(folder, "class", `student ${student}`, `${slug}.cs`), `// Student ${student}\n${answer}`);
    }
  }
  const json = join(folder, "marks.json");
  const { ms, peak } = await runLab(["grade", join(folder, "class"), "--json", json]);
  const rows = JSON.parse(readFileSync(json, "utf8")) as Row[];
  const passed = rows.filter(({ status }) => status === "passed").length;
  printTable(
    ["Graded in C#", "Passed", "Time", "Peak memory", "Target"],
    [
      [
        `${STUDENTS} students × ${exercises.length} exercises`,
        `${passed} of ${rows.length}`,
        time(ms),
        size(peak),
        target(ms, 180_000, time),
      ],
    ],
  );
}

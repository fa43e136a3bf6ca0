// The order in which Vitest starts its files.
import { BaseSequencer } from "vitest/node";

/** The slow ones, so that none is left to run alone at the end. */
const FIRST = [
  // Before the course is verified, since a compiler that has just seen a program is quicker to trace it.
  "languages/trace-course",
  "commands/grade",
  // Before the others, which find its results in the cache.
  "content/verified",
  "commands/grade-answers",
  "commands/install",
  "commands/authoring",
  "commands/added-content",
  "commands/check",
  "content/desktop",
  "content/claims",
];

function rank({ moduleId }) {
  const index = FIRST.findIndex((name) => moduleId.endsWith(`/${name}.test.ts`));
  return index < 0 ? FIRST.length : index;
}

export class SlowFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

// What the bundled course promises beyond what `check` asks of every course.
import { describe, expect, test } from "vitest";
import { learningPath } from "../../src/course/path.ts";
import { course, exercises } from "../support/course.ts";

const lessons = course.pages.filter(({ kind }) => kind === "lesson");
const path = learningPath(course).flatMap(({ steps }) => steps);
const filesOf = (page) => page.samples.flatMap(({ versions }) => versions.flatMap(({ files }) => files));

test("there are thirteen lessons in two parts, and eleven exercises that get harder", () => {
  expect(learningPath(course).map(({ steps }) => steps.filter((step) => lessons.includes(step)).length)).toEqual([
    8, 5,
  ]);
  expect(exercises.map(({ level }) => level)).toEqual([
    "warm-up",
    ...Array(4).fill("moderate"),
    ...Array(6).fill("complex"),
  ]);
});

describe.for(lessons)("the lesson $slug", (lesson) => {
  test("has three runnable pairs, a prediction, and an exercise that practises it", () => {
    const pairs = lesson.samples.filter(({ runs, versions }) => runs && versions.length === 2);
    expect(pairs.length).toBeGreaterThanOrEqual(3);
    expect(pairs.some(({ predict }) => predict)).toBe(true);
    expect(exercises.flatMap((page) => [...page.lessons, ...page.related])).toContain(lesson.slug);
  });
});

describe.for(exercises)("the exercise $slug", (page) => {
  test("comes after its lessons, and has three hints and three mistakes in each language", () => {
    expect(page.lessons).not.toEqual([]);
    expect(path.slice(0, path.indexOf(page)).map(({ slug }) => slug)).toEqual(expect.arrayContaining(page.lessons));
    expect(page.hints).toHaveLength(3);
    expect(page.anchors).toContain("from-c-to-typescript");
    for (const { mistakes } of Object.values(page.code)) expect(mistakes.length).toBeGreaterThanOrEqual(3);
  });
});

test("samples are narrow enough to sit side by side", () => {
  const lines = course.pages.flatMap(filesOf).flatMap(({ text }) => text.split("\n"));
  expect(lines.filter((line) => line.length > 62)).toEqual([]);
});

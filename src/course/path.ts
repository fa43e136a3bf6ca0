import { isExercise, isLesson, type Course, type Exercise, type Lesson } from "./course.ts";

export interface Part {
  title: string;
  steps: (Lesson | Exercise)[];
}

/**
 * Lessons and exercises as one path. Each keeps its own order, and an exercise comes as soon as
 * the lessons that it needs have.
 */
export function learningPath({ pages }: Course): Part[] {
  const lessons = pages.filter(isLesson);
  const waiting = pages.filter(isExercise);
  const untaught = new Set(lessons.map(({ slug }) => slug));
  const parts: Part[] = [];
  for (const lesson of lessons) {
    const title = lesson.part ?? parts.at(-1)?.title ?? "Course";
    if (title !== parts.at(-1)?.title) parts.push({ title, steps: [] });
    untaught.delete(lesson.slug);
    const blocked = waiting.findIndex((exercise) => exercise.lessons.some((slug) => untaught.has(slug)));
    parts.at(-1)?.steps.push(lesson, ...waiting.splice(0, blocked < 0 ? waiting.length : blocked));
  }
  return waiting.length > 0 ? [{ title: "Course", steps: waiting }] : parts;
}

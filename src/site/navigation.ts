import type { StarlightUserConfig } from "@astrojs/starlight/types";
import { isExercise, type Course, type Exercise, type Lesson } from "../course/course.ts";
import { learningPath } from "../course/path.ts";
import type { PartView, StepView } from "./views.ts";

export type Sidebar = NonNullable<StarlightUserConfig["sidebar"]>;

export function stepView(page: Lesson | Exercise, course: Course, base: string): StepView {
  return {
    title: page.title,
    description: page.description,
    href: base + page.route,
    number: course.pages.filter(({ kind }) => kind === page.kind).indexOf(page) + 1,
    ...(isExercise(page) && { exercise: { slug: page.slug, level: page.level, topics: page.topics } }),
  };
}

export function partViews(course: Course, base: string): PartView[] {
  return learningPath(course).map(({ title, steps }) => ({
    title,
    steps: steps.map((page) => stepView(page, course, base)),
  }));
}

/** Starlight adds the base path, and takes each page's Previous and Next from this order. */
export function sidebar(course: Course): Sidebar {
  const parts = partViews(course, "/").map(({ title, steps }) => {
    const items: Sidebar = [];
    let exercises: Sidebar | undefined;
    for (const { title: label, href: link, exercise } of steps) {
      if (!exercise) exercises = void items.push({ label, link });
      else {
        if (!exercises) items.push({ label: "Exercises", items: (exercises = []) });
        exercises.push({ label, link, attrs: { "data-exercise": exercise.slug } });
      }
    }
    return { label: title, items };
  });
  const others = course.pages
    .filter(({ kind }) => kind === "plain")
    .map(({ title, route }) => ({ label: title, link: `/${route}` }));
  return [
    { label: "Home", link: "/" },
    ...parts,
    ...(others.length > 0 ? [{ label: "Reference", items: others }] : []),
  ];
}

// Shows in the sidebar and on the course map what is started and solved, and where to continue.
import { languageById } from "../../languages/index.ts";
import { element, findAll } from "../dom.ts";
import { store } from "./browser-store.ts";
import { isStarted, type Entry } from "./format.ts";

interface ExerciseLink {
  slug: string;
  title: string;
  href: string;
}

/** In the order of the course. Every page has the sidebar. */
export function courseExercises(): ExerciseLink[] {
  return findAll(document, "nav [data-exercise]").map((link) => ({
    slug: link.dataset.exercise ?? "",
    title: link.firstElementChild?.textContent ?? "",
    href: link.getAttribute("href") ?? "",
  }));
}

function badge(entries: Entry[], isDetailed: boolean): HTMLElement | undefined {
  const solved = entries.filter((entry) => entry.solved);
  const shown = solved.length > 0 ? solved : entries;
  if (shown.length === 0) return undefined;
  const state = solved.length > 0 ? "solved" : "started";
  const languages = shown.map(({ language }) => languageById[language].label).join(" and ");
  const made = element("span", "progress", isDetailed ? ` ${state} in ${languages}` : ` ${state}`);
  made.dataset.state = state;
  return made;
}

/** The exercise last worked on or, if that is solved, the next one that is not. */
function whereToContinue(exercises: ExerciseLink[], work: Entry[], solved: Set<string>): ExerciseLink | undefined {
  const latest = work.toSorted((a, b) => b.savedAt - a.savedAt)[0];
  const index = exercises.findIndex(({ slug }) => slug === latest?.exercise);
  if (!latest?.solved) return exercises[index];
  return [...exercises.slice(index), ...exercises].find(({ slug }) => !solved.has(slug));
}

let drawn = "[[],null]";

function draw(): void {
  const exercises = courseExercises();
  const work = store
    .all()
    .filter((entry) => (entry.solved || isStarted(entry)) && exercises.some(({ slug }) => slug === entry.exercise));
  const solved = new Set(work.filter((entry) => entry.solved).map(({ exercise }) => exercise));
  const next = whereToContinue(exercises, work, solved);
  const state = JSON.stringify([work.map(({ exercise, language, solved }) => [exercise, language, solved]), next]);
  if (state === drawn) return;
  drawn = state;

  for (const link of findAll(document, "[data-exercise]")) {
    link.querySelector(".progress")?.remove();
    link.append(
      badge(
        work.filter(({ exercise }) => exercise === link.dataset.exercise),
        !link.closest("nav"),
      ) ?? "",
    );
  }
  const resume = (className: string): HTMLElement | string =>
    next ? Object.assign(element("a", className, `Continue: ${next.title}`), { href: next.href }) : "";
  document
    .querySelector(".continue")
    ?.replaceChildren(resume("button primary"), `${solved.size} of ${exercises.length} exercises solved`);
  document.querySelector(".resume")?.remove();
  if (next) document.querySelector("nav .top-level")?.append(element("li", "resume", resume("")));
}

export function showProgress(): void {
  draw();
  store.subscribe(draw);
}

// How errors, output and checks are shown.
import { describeEnding } from "../languages/endings.ts";
import type { Diagnostic, RunResult, Thrown } from "../languages/protocol.ts";
import { countPassed, firstDifference, whatHappened, type Outcome } from "../languages/verdict.ts";
import { element, present, type Child } from "./dom.ts";

/** Gives a link to a line, if that line is in the reader's own code. */
export type LineLink = (place: { file: string; line: number }) => HTMLElement | undefined;

export const message = (kind: "" | "error" | "warning" | "good", ...children: Child[]): HTMLElement =>
  element("p", `message ${kind}`, ...children);

export const caption = (text: string): HTMLElement => element("p", "caption", text);

export function group(...children: Child[]): DocumentFragment {
  const fragment = new DocumentFragment();
  fragment.append(...present(children));
  return fragment;
}

export const output = (text: string): HTMLElement => Object.assign(element("pre", "output", text), { tabIndex: 0 });

export function diagnosticList(diagnostics: Diagnostic[], link: LineLink, most: number): DocumentFragment {
  const own = diagnostics.filter(link).sort((a, b) => a.severity.localeCompare(b.severity));
  return group(
    ...own
      .slice(0, most)
      .map((found) => message(found.severity, link(found), `: ${found.severity} ${found.code}: ${found.message}`)),
    own.length > most && caption(`And ${own.length - most} more.`),
  );
}

function thrownAt(thrown: Thrown | undefined, link: LineLink): Node | undefined {
  const line = thrown?.frames.map(link).find(Boolean);
  return line && group(" (", line, ")");
}

function endingMessage({ ending }: RunResult, link: LineLink): Child {
  const text = describeEnding(ending);
  const thrown = ending.kind === "threw" ? ending.thrown : undefined;
  const isFault = ending.kind !== "stopped" && thrown?.kind !== "unwritten";
  return text && message(isFault ? "error" : "", text, thrownAt(thrown, link));
}

/** With `expected`, also says how the output compares. */
export function runResult(title: string, run: RunResult, link: LineLink, expected?: string): DocumentFragment {
  const compares = expected !== undefined && run.ending.kind === "finished";
  const difference = compares && firstDifference(run.output, expected);
  return group(
    caption(compares && !difference ? `${title}: ✓ as expected` : title),
    run.output ? output(run.output) : run.ending.kind === "finished" && message("", "The program printed nothing."),
    endingMessage(run, link),
    difference &&
      message(
        "warning",
        `Line ${difference.line} of the output should be ${difference.wanted}, but it is ${difference.actual}.`,
      ),
  );
}

const STATUS = {
  passed: ["✓", "passed"],
  failed: ["✗", "failed"],
  unwritten: ["○", "not written yet"],
  "not-run": ["–", "not run"],
} as const;

/** The body of a check, without its braces and their indentation. */
function bodyOf(code: string): string {
  const lines = /\{\n([^]*)\n\s*\}$/.exec(code)?.[1] ?? code;
  return lines.replace(new RegExp(`^${/^ */.exec(lines)?.[0]}`, "gm"), "");
}

function failure(outcome: Outcome, link: LineLink): HTMLElement {
  const row = (term: string, ...content: Child[]): Node =>
    group(element("dt", "caption", term), element("dd", "", ...content));
  const code = (text: string): Node => element("code", "", text);
  const { call, expected = "", thrown } = outcome;
  return element(
    "div",
    "failure",
    element(
      "dl",
      "",
      call && group(row("Call", code(call)), row("Expected", code(expected))),
      row("Happened", call && !thrown ? code(whatHappened(outcome)) : whatHappened(outcome), thrownAt(thrown, link)),
    ),
    element("details", "", element("summary", "caption", "The whole check"), output(bodyOf(outcome.code))),
  );
}

function checkItem(outcome: Outcome, link: LineLink): HTMLElement {
  const [mark, verdict] = STATUS[outcome.status];
  const item = element(
    "li",
    "",
    Object.assign(element("span", "mark", mark), { ariaHidden: "true" }),
    element(
      "span",
      "",
      `${outcome.name}: `,
      element("span", "verdict", verdict),
      outcome.status === "unwritten" && thrownAt(outcome.thrown, link),
    ),
    outcome.status === "failed" && failure(outcome, link),
  );
  item.dataset.status = outcome.status;
  return item;
}

export function checkResult(outcomes: Outcome[], run: RunResult, link: LineLink): DocumentFragment {
  const passed = countPassed(outcomes);
  const summary = element("span", "summary", `${passed} of ${outcomes.length} checks passed`);
  // What is left to do comes first, or one failure could hide below a screen of passes.
  const sorted = outcomes.toSorted((a, b) => Number(a.status === "passed") - Number(b.status === "passed"));
  const list = element("ul", "checks", ...sorted.map((outcome) => checkItem(outcome, link)));
  // A failing read seldom makes sense without the writes before it.
  list.querySelector("details")?.toggleAttribute("open");
  return group(
    passed === outcomes.length ? message("good", summary, ". Solved!") : element("p", "", summary),
    endingMessage(run, link),
    list,
    run.output && group(caption("What your code printed"), output(run.output)),
  );
}

// From the click to the first output of the home page's sample, on a first visit.
import type { Locator, Page } from "playwright-core";
import { course } from "./course.ts";
import { median, medians, printTable, size, target, time, times } from "./figures.ts";
import { bytesSent, type Link } from "./link.ts";
import { replaceCode, timeToResult, timeWorker, type Visit } from "./visit.ts";

const PRINTS = "tea: 5";
const CSHARP = course.pages[0]?.samples[0]?.versions[0]?.files[0]?.text ?? "";

const paneOf = (page: Page, language: string): Locator => page.locator(`lab-sample[data-language=${language}]`);
const run = (pane: Locator): Promise<number> => timeToResult(pane, "run", PRINTS);

async function editThenRun(pane: Locator): Promise<number> {
  const start = performance.now();
  await pane.getByRole("button", { name: "Edit" }).dispatchEvent("click");
  await replaceCode(pane, `${CSHARP}// edited`);
  await run(pane);
  return performance.now() - start;
}

async function runPeer(page: Page): Promise<number[]> {
  // The peer has no implicit usings, and its libraries are trimmed of GetValueOrDefault.
  const code = CSHARP.replace(/GetValueOrDefault\((.+)\)/, "TryGetValue($1, out var found) ? found : 0");
  const edits = [0, 1, 2, 3].map((edit) => `using System; using System.Collections.Generic;\n${code}// ${edit}`);
  return timeWorker(page, "our-worker.js", edits, PRINTS);
}

export async function measureFirstRuns(visit: Visit, link: Link, rounds: number): Promise<void> {
  const weighed = <T>(path: string, act: (page: Page) => Promise<T>): Promise<[T, number]> =>
    visit(path, async (page) => {
      link.sent.length = 0;
      return [await act(page), bytesSent(link)];
    });
  const found = await medians(rounds, async () => {
    const [[emptyMs = NaN]] = await weighed("peer/", (page) => timeWorker(page, "empty-worker.js", [""]));
    const [typescriptMs] = await weighed("course/", (page) => run(paneOf(page, "typescript")));
    const [[peerMs = NaN, ...peerWarm], peerBytes] = await weighed("peer/", runPeer);
    const [uneditedMs, uneditedBytes] = await weighed("course/", (page) => run(paneOf(page, "csharp")));
    const [editedMs, editedBytes] = await weighed("course/", (page) => editThenRun(paneOf(page, "csharp")));
    const peerWarmMs = median(peerWarm);
    return {
      emptyMs,
      typescriptMs,
      peerMs,
      peerWarmMs,
      peerBytes,
      uneditedMs,
      uneditedBytes,
      editedMs,
      editedBytes,
    };
  });

  const isSlow = Number.isFinite(link.bitsPerSecond);
  const row = (name: string, ours: number, other: number, show: typeof time, limit: number): string[] => [
    ...[name, show(ours), show(other)],
    ...[times(ours / other), target(ours / other, limit, times)],
  ];
  printTable(
    [isSlow ? `At ${link.bitsPerSecond / 1e6} Mbit/s` : "On loopback", "Ours", "Baseline", "Ratio", "Target"],
    [
      row("TypeScript, unedited", found.typescriptMs, found.emptyMs, time, 2),
      row("C#, unedited", found.uneditedMs, found.peerMs, time, 0.25),
      row("C#, unedited: bytes", found.uneditedBytes, found.peerBytes, size, 0.2),
      row("C#, edited", found.editedMs, found.peerMs, time, isSlow ? 0.5 : 0.7),
      row("C#, edited: bytes", found.editedBytes, found.peerBytes, size, 0.42),
      ["The peer's warm compile and run", "", time(found.peerWarmMs), "", ""],
    ],
  );
}

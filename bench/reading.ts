// What a reader waits for and downloads.
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { findBrowser, OFFLINE_FLAGS } from "../src/browser.ts";
import { languages } from "../src/languages/index.ts";
import type { Language } from "../src/languages/language.ts";
import { exercises } from "./course.ts";
import { median, medians, printTable, size, target, time, times } from "./figures.ts";
import { measureFirstRuns } from "./first-runs.ts";
import { serve, type Link } from "./link.ts";
import { treeMemory } from "./processes.ts";
import { allFiles } from "./sites.ts";
import { PAUSE_MS, replaceCode, timeToResult, visitor, type Visit } from "./visit.ts";

const CHECK_TARGETS = { csharp: 500, typescript: 200 };

export async function measureReading(): Promise<void> {
  const link = await serve(await allFiles());
  const browser = await chromium.launch({ executablePath: findBrowser(console.error), args: OFFLINE_FLAGS });
  const visit = visitor(browser, link);
  console.log(`Chromium ${browser.version()}\n`);
  try {
    await beforeActing(visit, link);
    for (const speed of [Infinity, 10e6]) await measureFirstRuns(visit, Object.assign(link, { bitsPerSecond: speed }));
    link.bitsPerSecond = Infinity;
    const checks = [];
    for (const language of languages) checks.push(await warmChecks(visit, language));
    printTable(["Warm Check", "Median exercise", "Slowest exercise", "Target"], checks);
    await manyRuns(visit);
  } finally {
    await browser.close();
    link.close();
  }
}

async function beforeActing(visit: Visit, link: Link): Promise<void> {
  const weigh = (path: string): Promise<[number, number]> =>
    visit(path, async (page) => {
      const sum = (pattern: RegExp): number =>
        link.sent.reduce((all, { url, bytes }) => all + (pattern.test(url) ? bytes : 0), 0);
      const inline = await page.locator("script:not([src])").allTextContents();
      return [sum(/\.js$|\/_lab\//) + gzipSync(inline.join()).length, sum(/./)];
    });
  const [bareScripts, bareAll] = await weigh("bare/");
  const rows = [["bare Starlight page", size(bareScripts), size(bareAll), "", ""]];
  for (const route of ["", "lessons/keys/", "exercises/lru-cache/"]) {
    const [scripts, all] = await weigh(`course/${route}`);
    rows.push([
      `/${route}`,
      size(scripts),
      size(all),
      times(scripts / bareScripts),
      target(scripts / bareScripts, 1.25, times),
    ]);
  }
  printTable(["Before the reader acts", "JavaScript", "Everything", "JavaScript ratio", "Target"], rows);
}

/** Each Check follows an edit at once, so that it must compile and cannot use the live errors' result. */
async function warmChecks(visit: Visit, { id, label }: Language): Promise<string[]> {
  const found: { slug: string; ms: number }[] = [];
  for (const { slug, route, code } of exercises) {
    const { ms } = await visit(`course/${route}`, async (page) => {
      await page.locator(".workbench").getByRole("tab", { name: label }).click();
      const pane = page.locator(`lab-exercise[data-language=${id}]`);
      await pane.getByRole("button", { name: "Edit" }).click();
      let edits = 0;
      const check = async (): Promise<{ ms: number }> => {
        await page.waitForTimeout(PAUSE_MS);
        await replaceCode(pane, `${code[id].reference}// ${edits++}`);
        return { ms: await timeToResult(pane, "check", "Solved!") };
      };
      await check();
      return medians(3, check);
    });
    found.push({ slug, ms });
  }
  const [slowest = { slug: "", ms: NaN }] = found.toSorted((a, b) => b.ms - a.ms);
  return [
    label,
    time(median(found.map(({ ms }) => ms))),
    `${time(slowest.ms)} (${slowest.slug})`,
    target(slowest.ms, CHECK_TARGETS[id], time),
  ];
}

function manyRuns(visit: Visit): Promise<void> {
  return visit("course/", async (page) => {
    const pane = page.locator("lab-sample[data-language=csharp]");
    await pane.getByRole("button", { name: "Edit" }).click();
    const memory = new Map<number, string>();
    for (let run = 1; run <= 200; run++) {
      await replaceCode(pane, `Console.WriteLine("run ${run}");`);
      await timeToResult(pane, "run", `run ${run}`);
      if (run % 40 !== 0) continue;
      await page.waitForTimeout(2 * PAUSE_MS);
      memory.set(run, size((await treeMemory(process.pid)) - process.memoryUsage.rss()));
    }
    printTable(
      ["Edited C# runs in a row", ...[...memory.keys()].map(String)],
      [["The browser's memory", ...memory.values()]],
    );
  });
}

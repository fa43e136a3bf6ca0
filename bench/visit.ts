// One first visit, with an empty cache, and the clocks that run inside its page.
import type { Browser, Locator, Page } from "playwright-core";
import type { Link } from "./link.ts";
import { pasteOver } from "./paste.ts";

/** A reader's pause, in which the page finishes what it does by itself. */
export const PAUSE_MS = 1500;

export type Visit = <T>(path: string, act: (page: Page) => Promise<T>) => Promise<T>;

export function visitor(browser: Browser, link: Link): Visit {
  return async (path, act) => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(120_000);
    link.sent.length = 0;
    await page.goto(`${link.origin}/${path}`, { waitUntil: "networkidle" });
    await page.waitForTimeout(PAUSE_MS);
    return act(page).finally(() => page.close());
  };
}

/** Clicks a button, and gives the milliseconds until the pane shows a result with this text. */
export function timeToResult(pane: Locator, action: string, text: string): Promise<number> {
  return pane.evaluate(
    (element, [action, text]) =>
      new Promise<number>((resolve, reject) => {
        const start = performance.now();
        setTimeout(() => reject(new Error(`No "${text}" in: ${element.textContent}`)), 120_000);
        element.querySelector<HTMLElement>(`[data-action="${action}"]`)?.click();
        const result = element.querySelector(".result") as Element;
        new MutationObserver(() => result.textContent.includes(text) && resolve(performance.now() - start)).observe(
          result,
          {
            childList: true,
            subtree: true,
          },
        );
      }),
    [action, text] as const,
  );
}

export async function replaceCode(pane: Locator, code: string): Promise<void> {
  await pane.getByRole("textbox").focus();
  await pasteOver(pane.page(), code);
}

/** Starts a worker, and gives the milliseconds until it has answered each message. */
export function timeWorker(page: Page, script: string, messages: string[], prints?: string): Promise<number[]> {
  return page.evaluate(
    async ([script, messages, prints]) => {
      const durations = [];
      let worker: Worker | undefined;
      for (const message of messages) {
        const start = performance.now();
        const reply = await new Promise<{ stdOut?: string }>((resolve, reject) => {
          worker ??= new Worker(script, { type: "module" });
          Object.assign(worker, { onmessage: ({ data }: MessageEvent) => resolve(data), onerror: reject }).postMessage(
            message,
          );
        });
        durations.push(performance.now() - start);
        if (prints && !reply.stdOut?.includes(prints)) throw new Error(JSON.stringify(reply));
      }
      return durations;
    },
    [script, messages, prints] as const,
  );
}

// What a reader does with the small course and with Save for offline, and what their browser then holds.
import { addressOf } from "../../../src/workbench/offline/files.ts";
import { listOf } from "./deployments.ts";
import { button, press } from "./reader.ts";
import { expect } from "./test.ts";

export const control = (page) => page.locator("lab-offline");
export const status = (page) => control(page).getByRole("status");

export async function saveForOffline(page, home = "./") {
  await page.goto(home);
  await button(page, "Save for offline").click();
  await expect(status(page)).toHaveText("Ready offline");
}

export const statedBytes = async (page) =>
  1e6 * parseFloat(await control(page).getByText("MB to download").innerText());

/** Each entry of Cache Storage, as "cache address". */
export const kept = (page) =>
  page.evaluate(async () => {
    const entries = [];
    for (const name of await caches.keys())
      for (const { url } of await (await caches.open(name)).keys()) entries.push(`${name} ${url}`);
    return entries.sort();
  });

/** Replaces the content of the entries whose address has `part`, or without a text evicts them. */
export async function spoil(page, part, text?) {
  const entries = (await kept(page)).filter((entry) => entry.includes(part));
  expect(entries).not.toEqual([]);
  for (const entry of entries) {
    const change = async ([text, name, url]) => {
      const cache = await caches.open(name);
      await (text ? cache.put(url, new Response(text)) : cache.delete(url));
    };
    await page.evaluate(change, [text, ...entry.split(" ")]);
  }
}

export const heading = (page) => page.getByRole("heading", { level: 1 });
export const pane = (page) => page.locator("lab-exercise");
export const workers = (page) => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);
export const packs = async (page, name) => (await kept(page)).filter((entry) => entry.includes(`/_lab/${name}.`));

export async function check(page) {
  await page.goto("exercises/tally/");
  await expect(await press(pane(page), "Check")).toContainText("checks passed");
}

/** Waits until Cache Storage holds this deployment's files and no others. */
export async function expectCopyOf(page, site, baseURL) {
  const entries = listOf(site).map((file) => `indexer-lab:/course/:offline ${addressOf(file, baseURL)}`);
  await expect.poll(() => kept(page)).toEqual(entries.sort());
}

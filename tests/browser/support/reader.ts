// What a reader does on a page.
import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { languageById } from "../../../src/languages/index.ts";
import { SLUG } from "../../support/catalog.ts";

export const button = (parent, name) => parent.getByRole("button", { name, exact: true });
export const result = (pane) => pane.getByRole("status");
export const idle = (pane) => expect(pane).not.toHaveAttribute("data-busy");
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

export async function press(pane, name) {
  await button(pane, name).click();
  await idle(pane);
  return result(pane);
}

export async function workbench(page, language) {
  await page.locator(".workbench").getByRole("tab", { name: languageById[language].label }).click();
  return page.locator(`lab-exercise[data-language=${language}]`);
}

export async function openExercise(page, slug, language) {
  await page.goto(`exercises/${slug}/`);
  return workbench(page, language);
}

export const openCatalog = (page, language) => openExercise(page, SLUG, language);

export async function homeSample(page, language) {
  await page.goto("./");
  return page.locator(`lab-sample[data-language=${language}]`);
}

export async function focusEditor(pane) {
  // A draft opens its editor by itself, and then Edit goes.
  await expect(async () => {
    if (await button(pane, "Edit").isVisible()) await button(pane, "Edit").click({ timeout: 1000 });
    await pane.getByRole("textbox").last().focus({ timeout: 5000 });
  }).toPass();
}

/** Replaces the code, as pasting does. */
export async function write(pane, text) {
  await focusEditor(pane);
  await pane.page().keyboard.press("ControlOrMeta+a");
  await pane.page().keyboard.insertText(text);
}

/** The editor draws only the lines in view, so this asks Copy. */
export async function codeOf(pane) {
  await pane.page().bringToFront();
  await pane.page().evaluate(() => navigator.clipboard.writeText(""));
  await pane.locator('[data-action="copy"]').last().click();
  await expect.poll(() => clipboard(pane.page())).not.toBe("");
  return clipboard(pane.page());
}

export async function download(parent, name) {
  const control = button(parent, name);
  const [file] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function search(page, words) {
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("dialog").getByRole("textbox").fill(words);
  await expect(page.locator(".pagefind-ui__message")).toContainText(/results? for/);
  return page.locator(".pagefind-ui__result-inner > .pagefind-ui__result-title a");
}

// Every island on every page, and what a reader sees of it.
import AxeBuilder from "@axe-core/playwright";
import { outputLines } from "../../src/languages/verdict.ts";
import { course, hasCSharp } from "../support/course.ts";
import { button, codeOf, focusEditor, idle, press, workbench, write } from "./support/reader.ts";
import { expect, test } from "./support/test.ts";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function expectAccessible(page) {
  for (const theme of ["light", "dark"]) {
    await page.evaluate((theme) => (document.documentElement.dataset.theme = theme), theme);
    // A later pass need only look at what the theme changes.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const rules =
      theme === "light" ? axe.withTags(WCAG_22_AA) : axe.withRules(["color-contrast", "link-in-text-block"]);
    const { violations } = await rules.analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${theme} ${id} ${node.target}`))).toEqual([]);
  }
}

async function expectNarrowFit(page) {
  await page.setViewportSize({ width: 320, height: 640 });
  const sideways = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll("main *")]
      .filter((item) => item === document.documentElement || /auto|scroll/.test(getComputedStyle(item).overflowX))
      .filter((item) => item.scrollWidth > item.clientWidth + 1 && !item.closest(".code, .plain-code"))
      .map((item) => item.outerHTML.slice(0, 80)),
  );
  expect(sideways).toEqual([]);
}

async function runSample(pane, { files, output }) {
  const shown = await press(pane, "Run");
  const [errors, throws] = [files.flatMap((file) => file.errors), files.find((file) => file.throws)?.throws];
  for (const code of errors) {
    await expect(shown).toContainText(`error ${code}: `);
    const quoted = await pane.locator(".expected .message", { hasText: code }).first().textContent();
    await expect(shown).toContainText(quoted);
  }
  if (output) expect(outputLines(await shown.locator(".output").textContent())).toEqual(outputLines(output.text));
  if (throws) await expect(shown).toContainText(throws === "StackOverflow" ? "calls itself" : `${throws} was thrown`);
  if (!throws && errors.length === 0) await expect(shown).toContainText("as expected");
}

async function solve(page, { code, workbench: { output } }, language) {
  const pane = await workbench(page, language);
  const expected = outputLines(output.text);
  expect(await codeOf(pane)).toBe(code[language].starter);
  const printed = async (name) => outputLines(await (await press(pane, name)).locator(".output").textContent());
  expect(await printed("Run reference")).toEqual(expected);
  await expect(await press(pane, "Check")).toContainText("not written yet");
  await write(pane, code[language].reference);
  expect(await printed("Run")).toEqual(expected);
  await expect(await press(pane, "Check")).toContainText(/^(\d+) of \1 checks passed. Solved!/);
  return pane;
}

const languages = hasCSharp ? ["csharp", "typescript"] : ["typescript"];

for (const content of course.pages) {
  test(`/${content.route} runs, is accessible and fits a phone`, async ({ page }) => {
    await page.goto(`./${content.route}`);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(content.title);
    for (const summary of await page.locator(".walkthrough > summary, .hint > summary").all()) await summary.click();

    const versions = content.samples.filter(({ runs }) => runs).flatMap((sample) => sample.versions);
    const panes = page.locator("lab-sample");
    await expect(panes).toHaveCount(versions.length);
    for (const [index, version] of versions.entries()) {
      if (!languages.includes(version.language)) continue;
      const pane = panes.nth(index);
      if (!(await pane.isVisible())) await pane.locator(`xpath=../*/*[@data-tab="${version.language}"]`).click();
      await test.step(`line ${version.files[0].place.line}`, () => runSample(pane, version));
    }

    if (content.kind === "exercise") {
      for (const language of languages) await solve(page, content, language);
      const pane = await workbench(page, "typescript");
      await write(pane, content.code.typescript.mistakes[0].text);
      await expect((await press(pane, "Check")).locator(".failure").first()).toBeVisible();
      await button(pane, "Show answer").click();
    } else {
      await focusEditor(panes.last());
      await idle(panes.last());
    }
    await expectAccessible(page);
    await expectNarrowFit(page);
  });
}

test("the home page and an exercise are accessible on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  for (const route of ["./", "exercises/product-catalog/", "404.html"]) {
    await page.goto(route);
    await expectAccessible(page);
  }
});

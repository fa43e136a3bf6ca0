import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";

const AXE = readFileSync(new URL(import.meta.resolve("axe-core/axe.min.js")), "utf8");
const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
// The second pass need only look at what the theme changes.
const PASSES = { light: WCAG_22_AA, dark: ["color-contrast", "link-in-text-block"] };

/** Every page has the same header and sidebar, which take axe as long as the rest. */
export const SHARED_PARTS = ["header.header", "nav.sidebar"];

export async function expectAccessible(page, exclude = []) {
  await page.evaluate(AXE);
  for (const [theme, runOnly] of Object.entries(PASSES)) {
    const found = await page.evaluate(
      async ({ theme, runOnly, exclude }) => {
        document.documentElement.dataset.theme = theme;
        const { violations } = await window.axe.run(
          { exclude },
          { runOnly, resultTypes: ["violations"], iframes: false },
        );
        return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${theme} ${id} ${node.target}`));
      },
      { theme, runOnly, exclude },
    );
    expect(found).toEqual([]);
  }
}

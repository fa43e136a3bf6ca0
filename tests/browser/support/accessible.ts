import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";

const AXE = readFileSync(new URL(import.meta.resolve("axe-core/axe.min.js")), "utf8");
const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
// The second pass need only look at what the theme changes.
const PASSES = { light: WCAG_22_AA, dark: ["color-contrast", "link-in-text-block"] };

/** Every page has the same header and sidebar, which take axe as long as the rest. */
export const SHARED_PARTS = ["header.header", "nav.sidebar"];

/** A block of code has hundreds of tokens in a few colours, so axe measures the contrast of one token of each. */
function skipRepeatedColours() {
  for (const block of document.querySelectorAll("pre")) {
    const seen = new Set();
    for (const token of block.querySelectorAll("span")) {
      // axe passes over lone characters and punctuation.
      const hasWords = [...token.childNodes].some(({ data = "" }) => /\w\w/.test(data));
      const kind = `${token.parentElement.className}>${token.className}`;
      token.toggleAttribute("data-repeat", seen.has(kind));
      if (hasWords) seen.add(kind);
    }
  }
  window.axe.configure({ rules: [{ id: "color-contrast", selector: ":not([data-repeat])" }] });
}

export async function expectAccessible(page, exclude = []) {
  await page.evaluate(AXE);
  await page.evaluate(skipRepeatedColours);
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

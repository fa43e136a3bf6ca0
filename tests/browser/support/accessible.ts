import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";

const AXE = readFileSync(new URL(import.meta.resolve("axe-core/axe.min.js")));
const AXE_ADDRESS = "/axe.min.js";
const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Every page has the same header and sidebar, which take axe as long as the rest. */
export const SHARED_PARTS = ["header.header", "nav.sidebar"];

/** The course has thousands of texts in a few colours. Once axe has settled one look, no page need measure it again. */
const settledLooks = new Set();

/** From an address, so that the browser compiles it only once. Gives true if it has answered. */
export const serveAxe = ({ url }, response) =>
  url === AXE_ADDRESS &&
  Boolean(
    response
      .writeHead(200, { "Content-Type": "text/javascript; charset=utf-8", "Cache-Control": "max-age=3600" })
      .end(AXE),
  );

/** Runs in the page. */
async function audit({ tags, exclude, settledLooks }) {
  const faults = [];
  const settled = new Set(settledLooks);
  const nodesOf = (results, rule) => results.find(({ id }) => id === rule)?.nodes ?? [];

  function backdropOf(element, known) {
    if (!element) return "";
    if (!known.has(element)) {
      const { backgroundColor, backgroundImage, opacity } = getComputedStyle(element);
      const own = `${backgroundColor} ${backgroundImage} ${opacity};`.replace("rgba(0, 0, 0, 0) none 1;", "");
      known.set(element, backdropOf(element.parentElement, known) + own);
    }
    return known.get(element);
  }

  /** All that the contrast of an element's own text depends on. */
  function lookOf(element, backdrops) {
    const { color, fontSize, fontWeight, textShadow } = getComputedStyle(element);
    return [color, fontSize, fontWeight, textShadow, backdropOf(element, backdrops)].join("|");
  }

  const hasWords = (element) =>
    element.matches("input, select, textarea") ||
    [...element.childNodes].some((node) => node instanceof Text && /[\p{L}\p{N}]/u.test(node.data));
  const unseen = [...exclude, ".sr-only", ".sl-skip-link:not(:focus)"].join();
  const texts = [...document.body.querySelectorAll("*")].filter(
    (element) => hasWords(element) && element.checkVisibility() && !element.closest(unseen),
  );

  /** Marks the texts whose contrast is yet to be measured, and gives their looks. */
  function markNewLooks(theme) {
    document.documentElement.dataset.theme = theme;
    const backdrops = new Map();
    const marked = new Map();
    for (const [look, alike] of Map.groupBy(texts, (element) => lookOf(element, backdrops))) {
      // About ten from all over the page, since axe cannot measure one that something overlaps.
      const step = Math.ceil(alike.length / 10);
      for (const [index, element] of alike.entries())
        if (element.toggleAttribute("data-new-look", !settled.has(look) && index % step === 0))
          marked.set(element, look);
    }
    return marked;
  }

  /** Once for each theme at most, since half of a run goes to mapping the page. */
  async function run(theme, runOnly, looks) {
    const options = { runOnly, iframes: false, selectors: false, elementRef: true };
    const { violations, passes, incomplete } = await window.axe.run({ exclude }, options);
    for (const { id, nodes } of violations)
      for (const { element } of nodes) faults.push(`${theme} ${id} ${element.outerHTML.slice(0, 200)}`);
    // axe can measure no text on a gradient, wherever it stands.
    const onGradient = nodesOf(incomplete, "color-contrast").filter(
      ({ any }) => any[0].data?.messageKey === "bgGradient",
    );
    for (const { element } of [...nodesOf(passes, "color-contrast"), ...onGradient]) settled.add(looks.get(element));
    return passes;
  }

  window.axe.configure({ rules: [{ id: "color-contrast", selector: "[data-new-look]" }] });
  const links = nodesOf(await run("light", tags, markNewLooks("light")), "link-in-text-block");

  // The theme changes only colours, and a link that is underlined does not depend on its colour.
  const darkLooks = markNewLooks("dark");
  const darkRules = [
    darkLooks.size > 0 && "color-contrast",
    links.some(({ element }) => getComputedStyle(element).textDecorationLine !== "underline") && "link-in-text-block",
  ].filter(Boolean);
  if (darkRules.length > 0) await run("dark", darkRules, darkLooks);
  return { faults, settled: [...settled] };
}

export async function expectAccessible(page, exclude = []) {
  await page.addScriptTag({ url: AXE_ADDRESS });
  const { faults, settled } = await page.evaluate(audit, {
    tags: WCAG_22_AA,
    exclude,
    settledLooks: [...settledLooks],
  });
  expect(faults).toEqual([]);
  for (const look of settled) settledLooks.add(look);
}

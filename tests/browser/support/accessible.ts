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

  async function run(label, context, options) {
    const results = await window.axe.run(context, { ...options, iframes: false, selectors: false, elementRef: true });
    for (const { id, nodes } of results.violations)
      for (const { element } of nodes) faults.push(`${label} ${id} ${element.outerHTML.slice(0, 200)}`);
    return results;
  }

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

  async function measureNewLooks(theme) {
    const backdrops = new Map();
    const include = texts.filter((element) => !settled.has(lookOf(element, backdrops)));
    if (include.length === 0) return;
    const { passes, incomplete } = await run(theme, { include }, { runOnly: ["color-contrast"] });
    // axe can measure no text on a gradient, wherever it stands.
    const onGradient = nodesOf(incomplete, "color-contrast").filter(
      ({ any }) => any[0].data?.messageKey === "bgGradient",
    );
    for (const { element } of [...nodesOf(passes, "color-contrast"), ...onGradient])
      settled.add(lookOf(element, backdrops));
  }

  document.documentElement.dataset.theme = "light";
  const allButContrast = { runOnly: tags, rules: { "color-contrast": { enabled: false } } };
  const { passes } = await run("light", { exclude }, allButContrast);
  const links = nodesOf(passes, "link-in-text-block").map(({ element }) => element);
  await measureNewLooks("light");

  // The theme changes only colours, and a link that is underlined does not depend on its colour.
  document.documentElement.dataset.theme = "dark";
  const include = links.filter((link) => getComputedStyle(link).textDecorationLine !== "underline");
  if (include.length > 0) await run("dark", { include }, { runOnly: ["link-in-text-block"] });
  await measureNewLooks("dark");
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

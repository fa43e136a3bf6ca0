// Runs once before the tests, under Vitest and under Playwright.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findBrowser } from "../../src/browser.ts";
import { prepareEngines } from "../../src/languages/node/engines.ts";

export default async function setup() {
  process.env.INDEXER_LAB_BROWSER = findBrowser(console.error);
  process.env.TEST_CSHARP = (await prepareEngines(console.error)).csharp ? "yes" : "";
  const folder = (process.env.TEST_SCRATCH = mkdtempSync(join(tmpdir(), "indexer-lab-tests-")));
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

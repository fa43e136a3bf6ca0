import { defineConfig } from "@playwright/test";
import { OFFLINE_FLAGS } from "./src/grading/browser.ts";

// The flag replaces Playwright's own list, so it repeats the entries that keep clicks and navigation reliable.
const FEATURES_OFF = [
  // Chromium would spend over a second of each test on an address bar that nobody sees.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  // And it would set up a tab's drawing anew for each page.
  "RenderDocument",
  "PaintHolding",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
];

export default defineConfig({
  testDir: "tests/browser",
  globalSetup: ["./tests/support/setup.ts", "./tests/browser/support/build-sites.ts"],
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // A test that passes only the second time is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  // Far above any real time, so that a busy machine fails nothing.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 60_000,
    permissions: ["clipboard-read", "clipboard-write"],
    // Each worker reads this file again, after the set-up has found the browser.
    launchOptions: {
      executablePath: process.env.INDEXER_LAB_BROWSER,
      // The headless shell would keep a sandboxed frame in its page's process, as a reader's Chrome does not.
      args: [...OFFLINE_FLAGS, "--site-per-process", `--disable-features=${FEATURES_OFF}`],
    },
  },
});

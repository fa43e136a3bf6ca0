import { defineConfig } from "vitest/config";
import { SlowFirst } from "./tests/support/order.ts";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    globalSetup: "tests/support/setup.ts",
    setupFiles: "tests/support/seed.ts",
    // Far above any real time, so that a busy machine fails nothing.
    testTimeout: 400_000,
    hookTimeout: 400_000,
    // Or each file would load the source and read the course again.
    isolate: false,
    maxWorkers: 2,
    sequence: { sequencer: SlowFirst },
  },
});

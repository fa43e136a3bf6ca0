// Runs a downloaded project's checks and prints their results.
import { reportTo } from "./harness.ts";

let [passed, total] = [0, 0];

const finished = reportTo(({ name, status, call, expected, actual, threw }) => {
  if (status === "running") return;
  total++;
  if (status === "passed") passed++;
  console.log(`${status === "unwritten" ? "not written yet" : status}: ${name}`);
  if (status !== "failed") return;
  if (call) console.log(`  call:     ${call}\n  expected: ${expected}`);
  console.log("  happened:", actual ?? threw?.error);
});

// A forgotten promise fails the check that it belongs to, as it does on the page.
process.on("unhandledRejection", () => {});
await import(new URL("checks.ts", import.meta.url).href);
await finished();
console.log(`${passed} of ${total} checks passed`);
process.exitCode = passed === total ? 0 : 1;

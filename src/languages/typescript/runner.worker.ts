import type { Program, Thrown } from "../protocol.ts";
import { serveRunner, type Reporter } from "../worker/serve-runner.ts";
import type * as Harness from "./harness.ts";
import { format } from "./inspect.ts";
import { trackTimers } from "./timers.ts";

function toThrown(error: unknown): Thrown {
  if (!(error instanceof Error)) return { kind: "exception", type: "A value", message: format([error]), frames: [] };
  const { name: type, message, stack = "" } = error;
  const frames = [...stack.matchAll(/[ (@/]([\w.-]+\.ts):(\d+):\d+/g)].map((match) => ({
    file: match[1] ?? "",
    line: Number(match[2]),
  }));
  const overflowed = /call stack size|too much recursion/i.test(message);
  const kind = overflowed ? "stack-overflow" : message === "Not written yet" ? "unwritten" : "exception";
  return { kind, type, message, frames };
}

/** Gives each module an address, with its imports pointing at the earlier ones. */
function link(program: Program): Map<string, string> {
  const addresses = new Map<string, string>();
  for (const { name, code, imports = [] } of program) {
    const linked = imports.reduceRight(
      (text, { from, to, name: imported }) => text.slice(0, from) + addresses.get(imported) + text.slice(to),
      code,
    );
    // The random part keeps an answer from importing the harness that reports on it.
    const source = `${linked}\n//${Math.random()}\n//# sourceURL=${name}`.toWellFormed();
    addresses.set(name, `data:text/javascript;charset=utf-8,${encodeURIComponent(source).replaceAll("'", "%27")}`);
  }
  return addresses;
}

async function run(program: Program, reporter: Reporter): Promise<void> {
  const timers = trackTimers();
  const addresses = link(program);
  const entry = [...addresses.values()].at(-1) ?? "";
  const harness = program.at(-1)?.name === "checks.ts" && addresses.get("harness.ts");
  const threw = (error: unknown): void => reporter.end({ kind: "threw", thrown: toThrown(error) });

  addEventListener("error", (event) => (event.preventDefault(), threw(event.error)));
  // Among checks, a forgotten promise fails the check that it belongs to, and not the whole run.
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), harness || threw(event.reason)));
  void timers.stalled().then(() => reporter.end({ kind: "stuck" }));

  try {
    const finished = harness ? await listenToChecks(harness, reporter) : timers.drained;
    await import(entry);
    await finished();
    reporter.end({ kind: "finished" });
  } catch (error) {
    threw(error);
  }
}

async function listenToChecks(address: string, reporter: Reporter): Promise<() => Promise<void>> {
  const { reportTo } = (await import(address)) as typeof Harness;
  return reportTo(({ threw, ...check }) => reporter.check({ ...check, thrown: threw && toThrown(threw.error) }));
}

serveRunner(async (_, reporter) => {
  for (const level of ["log", "info", "warn", "error", "debug"] as const) {
    console[level] = (...values: unknown[]) => reporter.print(`${format(values)}\n`);
  }
  return (program) => void run(program, reporter);
});

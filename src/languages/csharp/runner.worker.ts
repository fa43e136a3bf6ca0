import type { CheckResult, Ending, Program } from "../protocol.ts";
import { serveRunner } from "../worker/serve-runner.ts";
import { fromBase64 } from "./base64.ts";
import { startDotnet } from "./dotnet.ts";
import { explainDeath, explainException } from "./explain.ts";
import { tracerImports } from "./trace.ts";

interface Host {
  Runner: {
    Prepare(): void;
    Load(image: Uint8Array, symbols: Uint8Array, guardsLoops: boolean): boolean;
    Run(): Promise<string | null>;
  };
}

const LOG_LENGTH = 5000;

function toCheck([name, code, status, call, expected, actual, type, message, stack]: (string | null)[]): Omit<
  CheckResult,
  "index"
> {
  return {
    name: name ?? "",
    code: code ?? "",
    status: (status ?? "running") as CheckResult["status"],
    call: call ?? undefined,
    expected: expected ?? undefined,
    actual: actual ?? undefined,
    thrown: type ? explainException(type, message ?? "", stack ?? "") : undefined,
  };
}

function toEnding(failure: string | null): Ending {
  if (failure === null) return { kind: "finished" };
  const [type = "", message = "", stack = ""] = failure.split("\0");
  return { kind: "threw", thrown: explainException(type, message, stack) };
}

serveRunner(async (pack, reporter) => {
  let log = "";
  let running: Program = [];
  const died = (error: unknown): void => reporter.end(explainDeath(error, log));
  const { print, takesNextCheck, mustLeaveLoop } = reporter;
  const report = (fields: (string | null)[]): void => reporter.check(toCheck(fields));
  const tracer = tracerImports(reporter.recorder, () => running);
  const { Runner } = await startDotnet<Host>(pack, {
    imports: { runner: { print, report, takesNextCheck, mustLeaveLoop, ...tracer } },
    lineNumbers: true,
    onLog(text) {
      // An exception that no caller can catch, as in `async void`, ends the runtime without a word to us.
      if (text.startsWith("Unhandled Exception")) queueMicrotask(() => died(text));
      if (log.length < LOG_LENGTH) log += `${text}\n`;
    },
  });
  Runner.Prepare();

  addEventListener("error", (event) => (event.preventDefault(), died(event.error)));
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), died(event.reason)));

  return async ({ program, loopMs }) => {
    running = program;
    try {
      const runnable = program.map(({ code, symbols = "" }) =>
        Runner.Load(fromBase64(code), fromBase64(symbols), loopMs !== undefined),
      );
      reporter.end(runnable.at(-1) ? toEnding(await Runner.Run()) : { kind: "nothing-to-run" });
    } catch (error) {
      died(error);
    }
  };
});

import { RUN_SECONDS } from "./limits.ts";
import type { CheckResult, Ending, Program, RunnerEvent, RunResult, StartThread, Thread } from "./protocol.ts";

export interface RunOptions {
  signal?: AbortSignal;
  onOutput?: (text: string) => void;
}

/** Runs each program in a worker of its own, so no run can affect the next. */
export class Runner {
  readonly #start: StartThread;
  #spare: Promise<Thread> | undefined;
  #closed = false;

  constructor(start: StartThread) {
    this.#start = start;
  }

  /** Boots the worker for the next run. */
  prepare(): Promise<Thread> {
    if (this.#spare) return this.#spare;
    const spare = (this.#spare = this.#start());
    spare.catch(() => {
      if (this.#spare === spare) this.#spare = undefined;
    });
    return spare;
  }

  async run(program: Program, options: RunOptions = {}): Promise<RunResult> {
    const starting = this.prepare();
    this.#spare = undefined;
    const thread = await starting;
    try {
      return await watch(thread, program, options);
    } finally {
      thread.end();
      // After the caller has shown the result, which matters more than the next run.
      setTimeout(() => this.#closed || this.prepare());
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    (await this.#spare?.catch(() => undefined))?.end();
  }
}

function watch(thread: Thread, program: Program, { signal, onOutput }: RunOptions): Promise<RunResult> {
  return new Promise((resolve) => {
    let output = "";
    const checks: CheckResult[] = [];
    const end = (ending: Ending): void => {
      clearTimeout(deadline);
      thread.listen(
        () => {},
        () => {},
      );
      resolve({ output, checks, ending });
    };
    const deadline = setTimeout(() => end({ kind: "timeout" }), RUN_SECONDS * 1000);
    if (signal?.aborted) return end({ kind: "stopped" });
    signal?.addEventListener("abort", () => end({ kind: "stopped" }));

    thread.listen(
      (event: RunnerEvent) => {
        if (event.type === "end") return end(event.ending);
        if (event.type === "print") {
          output += event.text;
          return onOutput?.(event.text);
        }
        if (checks.at(-1)?.status === "running") checks.pop();
        checks.push(event.check);
      },
      (message) => end({ kind: "crashed", message }),
    );
    thread.post(program);
  });
}

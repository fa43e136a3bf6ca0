// Starting a worker is half the cost of a C# run, and nearly all that of a TypeScript run. So a used worker puts its
// globals back and runs its script again, which for C# starts a new runtime. This is for an author's own code, and
// never for a stranger's, which could hide something on purpose.
import type { Pack, RunnerEvent, StartThread, Thread } from "./protocol.ts";
import { noteGlobals, restartable } from "./worker/restartable.ts";

const AGAIN = "again";
/** Far above a real restart. Giving up too soon costs only a new worker. */
const RESTART_MS = 2000;
/** A worker keeps every module that it has imported. */
const MOST_RUNS = 100;

/** A runner's pack whose workers `ReusedWorkers` can use. */
export function reusable(pack: Pack, { staysInRuntime }: { staysInRuntime: boolean }): Pack {
  const runScript = `() => {\n${new TextDecoder().decode(pack["worker.js"])}\n}`;
  const script = `(${restartable})(${runScript}, "${AGAIN}", () => (${noteGlobals})(${!staysInRuntime}));`;
  return { ...pack, "worker.js": new TextEncoder().encode(script) };
}

/** Gives nothing if the worker is not soon ready, as when its last program has left a task in an endless loop. */
function restart(thread: Thread): Promise<Thread | undefined> {
  return new Promise((resolve) => {
    const settle = (isReady: boolean): void => {
      clearTimeout(deadline);
      if (!isReady) thread.end();
      resolve(isReady ? thread : undefined);
    };
    const deadline = setTimeout(settle, RESTART_MS, false);
    thread.listen(
      (failure: string | null) => settle(failure === null),
      () => settle(false),
    );
    thread.post(AGAIN);
  });
}

/** Starts runners, each in a worker whose last program has finished if there is one. */
export class ReusedWorkers {
  readonly #start: StartThread;
  readonly #idle: Promise<Thread | undefined>[] = [];
  readonly #runs = new WeakMap<Thread, number>();

  constructor(start: StartThread) {
    this.#start = start;
  }

  readonly start = async (): Promise<Thread> => {
    const thread = (await this.#idle.shift()) ?? (await this.#start());
    const runs = (this.#runs.get(thread) ?? 0) + 1;
    this.#runs.set(thread, runs);
    let hasFinished = false;
    return {
      post: (message) => thread.post(message),
      listen: (onMessage, onCrash) =>
        thread.listen((event: RunnerEvent) => {
          hasFinished = event.type === "end" && event.ending.kind === "finished";
          onMessage(event as never);
        }, onCrash),
      end: () => void (hasFinished && runs < MOST_RUNS ? this.#idle.push(restart(thread)) : thread.end()),
    };
  };

  async close(): Promise<void> {
    for (const thread of await Promise.all(this.#idle.splice(0))) thread?.end();
  }
}

// Starting a worker is nearly all the cost of a run. So a used one makes way for another program where it can.
// This is for an author's own code, and never for a stranger's, which could hide something on purpose.
import { AGAIN, type Pack, type Program, type RunnerEvent, type StartThread, type Thread } from "./protocol.ts";

/** Far above the real time. Giving up too soon costs only a new worker. */
const RENEW_MS = 2000;
/** A worker keeps every program that it has run. */
const MOST_RUNS = 100;

/** What a language needs for it. */
export interface Reuse {
  /** Gives a runner's pack whose workers answer `AGAIN`. */
  adapt(pack: Pack): Pack;
  /** Any other program needs a worker to itself. */
  suits(program: Program): boolean;
}

/** Gives nothing if the worker refuses, or is not soon ready, as when its last program has left it busy. */
function renew(thread: Thread): Promise<Thread | undefined> {
  return new Promise((resolve) => {
    const settle = (isReady: boolean): void => {
      clearTimeout(deadline);
      if (!isReady) thread.end();
      resolve(isReady ? thread : undefined);
    };
    const deadline = setTimeout(settle, RENEW_MS, false);
    thread.listen(
      (failure: string | null) => settle(failure === null),
      () => settle(false),
    );
    thread.post(AGAIN);
  });
}

/** Starts runners, each in a worker whose last program has ended by itself, if there is one. */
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
    let hasEnded = false;
    return {
      post: (message) => thread.post(message),
      listen: (onMessage, onCrash) =>
        thread.listen((event: RunnerEvent) => {
          hasEnded = event.type === "end" && ["finished", "threw"].includes(event.ending.kind);
          onMessage(event as never);
        }, onCrash),
      end: () => void (hasEnded && runs < MOST_RUNS ? this.#idle.push(renew(thread)) : thread.end()),
    };
  };

  async close(): Promise<void> {
    for (const thread of await Promise.all(this.#idle.splice(0))) thread?.end();
  }
}

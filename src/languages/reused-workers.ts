// Starting a worker and parsing its script is half the cost of a C# run. A C# program's state is all in its runtime,
// so a worker can run its script again, which starts a new runtime. This is for an author's own code, and never for a
// stranger's, which could reach JavaScript and leave something behind.
import type { Pack, RunnerEvent, StartThread, Thread } from "./protocol.ts";

const AGAIN = "again";
/** Far above a real restart. Giving up too soon costs only a new worker. */
const RESTART_MS = 2000;

const restarting = (script: string): string => `{
  const runScript = () => {
${script}
  };
  // A runner takes these away once it has started.
  const globals = { postMessage, importScripts, fetch };
  const [listen, delay] = [addEventListener.bind(globalThis), setTimeout];
  const [listeners, timers] = [new Map(), []];
  let pack;

  listen("message", ({ data }) => {
    pack ??= data;
    if (data === "${AGAIN}") {
      for (const timer of timers.splice(0)) clearTimeout(timer);
      for (const type of listeners.keys()) listeners.set(type, () => {});
      Object.assign(globalThis, globals);
      runScript();
    }
    listeners.get("message")({ data: data === "${AGAIN}" ? pack : data });
  });
  globalThis.addEventListener = (type, listener) => {
    if (type !== "message" && !listeners.has(type)) listen(type, (event) => listeners.get(type)(event));
    listeners.set(type, listener);
  };
  globalThis.setTimeout = (...args) => timers[timers.push(delay(...args)) - 1];
  runScript();
}`;

/** A runner's pack whose workers `ReusedWorkers` can use. */
export function reusable(pack: Pack): Pack {
  const script = new TextDecoder().decode(pack["worker.js"]);
  return { ...pack, "worker.js": new TextEncoder().encode(restarting(script)) };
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

  constructor(start: StartThread) {
    this.#start = start;
  }

  readonly start = async (): Promise<Thread> => {
    const thread = (await this.#idle.shift()) ?? (await this.#start());
    let hasFinished = false;
    return {
      post: (message) => thread.post(message),
      listen: (onMessage, onCrash) =>
        thread.listen((event: RunnerEvent) => {
          hasFinished = event.type === "end" && event.ending.kind === "finished";
          onMessage(event as never);
        }, onCrash),
      end: () => void (hasFinished ? this.#idle.push(restart(thread)) : thread.end()),
    };
  };

  async close(): Promise<void> {
    for (const thread of await Promise.all(this.#idle.splice(0))) thread?.end();
  }
}

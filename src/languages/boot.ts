import type { Pack, Thread } from "./protocol.ts";

/** Hands a new worker its files and waits until it is ready. */
export function boot(thread: Thread, pack: Pack): Promise<Thread> {
  return new Promise((resolve, reject) => {
    const fail = (message: string): void => {
      thread.end();
      reject(new Error(message));
    };
    thread.listen((failure: string | null) => (failure === null ? resolve(thread) : fail(failure)), fail);
    thread.post(pack);
  });
}

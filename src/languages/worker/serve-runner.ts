import { AGAIN, type Job, type Pack } from "../protocol.ts";
import { Reporter } from "./reporter.ts";
import { post, serve } from "./serve.ts";

const WITHDRAWN =
  "postMessage close fetch XMLHttpRequest WebSocket WebTransport EventSource BroadcastChannel Worker importScripts indexedDB caches";

interface Started {
  run(job: Job, reporter: Reporter): Promise<void>;
  /** Makes way for another job, and says whether that could be done. */
  renew?(): boolean;
}

export function serveRunner(start: (pack: Pack) => Promise<Started>): void {
  serve<Job | typeof AGAIN>(async (pack) => {
    const { run, renew } = await start(pack);
    for (let scope: object | null = globalThis; scope; scope = Object.getPrototypeOf(scope) as object | null) {
      for (const name of WITHDRAWN.split(" ")) Reflect.deleteProperty(scope, name);
    }
    return (message) => {
      if (message === AGAIN) post(renew?.() ? null : "This runner is spent.");
      else void run(message, new Reporter(post, message));
    };
  });
}

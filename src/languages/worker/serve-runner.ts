import type { Job, Pack } from "../protocol.ts";
import { Reporter } from "./reporter.ts";
import { post, serve } from "./serve.ts";

const WITHDRAWN =
  "postMessage close fetch XMLHttpRequest WebSocket WebTransport EventSource BroadcastChannel Worker importScripts indexedDB caches";

export function serveRunner(start: (pack: Pack, reporter: Reporter) => Promise<(job: Job) => void>): void {
  serve<Job>(async (pack) => {
    const reporter = new Reporter(post);
    const run = await start(pack, reporter);
    for (let scope: object | null = globalThis; scope; scope = Object.getPrototypeOf(scope) as object | null) {
      for (const name of WITHDRAWN.split(" ")) Reflect.deleteProperty(scope, name);
    }
    return (job) => {
      reporter.begin(job);
      run(job);
    };
  });
}

import { OUTPUT_BYTES, OUTPUT_LINES } from "../limits.ts";
import type { CheckResult, Ending, Pack, Program, RunnerEvent } from "../protocol.ts";
import { post, serve } from "./serve.ts";

export interface Reporter {
  print(text: string): void;
  check(check: CheckResult): void;
  end(ending: Ending): void;
}

const WITHDRAWN =
  "postMessage close fetch XMLHttpRequest WebSocket WebTransport EventSource BroadcastChannel Worker importScripts indexedDB caches";

export function serveRunner(start: (pack: Pack, reporter: Reporter) => Promise<(program: Program) => void>): void {
  serve<Program>(async (pack) => {
    const run = await start(pack, createReporter());
    for (let scope: object | null = globalThis; scope; scope = Object.getPrototypeOf(scope) as object | null) {
      for (const name of WITHDRAWN.split(" ")) Reflect.deleteProperty(scope, name);
    }
    return run;
  });
}

// Each print is sent at once, since the next statement may never return. Only a program that
// prints thousands of scraps has them joined, to spare the page a message for each.
const UNBUFFERED_PRINTS = 2000;
const BUFFER_LENGTH = 500;

function createReporter(): Reporter {
  const encoder = new TextEncoder();
  let [prints, lines, bytes, buffer, ended] = [0, 0, 0, "", false];
  const send = (event: RunnerEvent): void => void (ended || post(event));
  const flush = (): void => {
    if (buffer) send({ type: "print", text: buffer });
    buffer = "";
  };
  const end = (ending: Ending): void => {
    flush();
    send({ type: "end", ending });
    ended = true;
  };
  return {
    end,
    check: (check) => send({ type: "check", check }),
    print(text) {
      if (ended || !text) return;
      for (const piece of text.slice(0, OUTPUT_BYTES + 1).split(/(?<=\n)/)) {
        const room = OUTPUT_BYTES - bytes;
        bytes += encoder.encode(piece).length;
        if (lines < OUTPUT_LINES) buffer += piece.slice(0, room);
        if (lines >= OUTPUT_LINES || bytes > OUTPUT_BYTES) return end({ kind: "flood" });
        if (piece.endsWith("\n")) lines++;
      }
      if (++prints <= UNBUFFERED_PRINTS || buffer.length >= BUFFER_LENGTH) flush();
    },
  };
}

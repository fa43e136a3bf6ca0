import type { Pack, Thread } from "./protocol.ts";

const compiled = new WeakMap<Uint8Array, Promise<unknown>>();

/** V8 shares a module's machine code among workers while anything holds the module, which halves a later boot. */
function holdWebAssembly(pack: Pack): void {
  for (const [name, bytes] of Object.entries(pack)) {
    if (name.endsWith(".wasm") && !compiled.has(bytes))
      compiled.set(
        bytes,
        WebAssembly.compile(bytes).catch(() => undefined),
      );
  }
}

/** Hands a new worker its files and waits until it is ready. */
export function boot(thread: Thread, pack: Pack): Promise<Thread> {
  return new Promise((resolve, reject) => {
    const fail = (message: string): void => {
      thread.end();
      reject(new Error(message));
    };
    thread.listen((failure: string | null) => (failure === null ? resolve(thread) : fail(failure)), fail);
    // Handing over a copy is several times faster than letting the message clone the bytes.
    const copy = Object.fromEntries(Object.entries(pack).map(([name, bytes]) => [name, new Uint8Array(bytes)]));
    const buffers = Object.values(copy).map(({ buffer }) => buffer);
    thread.post(copy, buffers);
    holdWebAssembly(pack);
  });
}

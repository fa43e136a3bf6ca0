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
    thread.post(pack);
    holdWebAssembly(pack);
  });
}

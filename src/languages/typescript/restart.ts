// Lets a worker run its script again as if it were new. Two functions are sent to it as text, so neither can import.
import { AGAIN, type Pack } from "../protocol.ts";

/** Puts the globals back as they were, and says whether that could be done. */
type Restore = () => boolean;

/** Notes the global object and all that can be reached from it, such as `Math` and `Array.prototype`. */
function noteGlobals(): Restore {
  type Properties = Map<string | symbol, PropertyDescriptor>;
  const noted = new Map<object, { parent: object | null; isOpen: boolean; properties: Properties }>();
  const describe = (object: object, key: string | symbol): PropertyDescriptor =>
    Object.getOwnPropertyDescriptor(object, key) ?? {};
  let canWake = false;

  function note<T>(value: T): T {
    const object = Object(value) as object;
    if (object !== value || noted.has(object)) return value;
    const properties: Properties = new Map(Reflect.ownKeys(object).map((key) => [key, describe(object, key)]));
    const parent = Reflect.getPrototypeOf(object);
    noted.set(object, { parent, isOpen: Object.isExtensible(object), properties });
    note(parent);
    for (const property of properties.values()) Object.values(property).forEach(note);
    return value;
  }

  for (const name of Object.getOwnPropertyNames(globalThis)) {
    try {
      describe(globalThis, name);
    } catch {
      // Node makes `Response` and its like when they are first looked at, and cannot without `Buffer`.
      Reflect.deleteProperty(globalThis, name);
    }
  }
  for (const name of Object.getOwnPropertyNames(globalThis)) {
    const { get, value } = describe(globalThis, name);
    // Such as `performance`.
    if (get) Object.defineProperty(globalThis, name, { get: () => note(get.call(globalThis)) });
    // Besides timers, only these can call a program back after it has ended.
    if (name === "FinalizationRegistry" || name === "Atomics")
      Object.defineProperty(globalThis, name, { get: () => ((canWake = true), value) });
  }
  // No global leads to the prototypes of these.
  note([[].values(), new Map().values(), new Set().values(), ""[Symbol.iterator](), "".matchAll(/./g)]);
  note([function* () {}, async function () {}, async function* () {}]);
  note(globalThis);

  // Taken now, since a program may replace any of them.
  const { defineProperty, deleteProperty, getOwnPropertyDescriptor, isExtensible, ownKeys, setPrototypeOf } = Reflect;
  const { is } = Object;
  return () => {
    let isRestored = !canWake;
    noted.forEach(({ parent, isOpen, properties }, object) => {
      isRestored &&= isExtensible(object) === isOpen && setPrototypeOf(object, parent);
      ownKeys(object).forEach((key) => (isRestored &&= properties.has(key) || deleteProperty(object, key)));
      properties.forEach((was, key) => {
        const now = getOwnPropertyDescriptor(object, key);
        const isSame =
          now &&
          is(now.value, was.value) &&
          now.get === was.get &&
          now.set === was.set &&
          now.writable === was.writable &&
          now.enumerable === was.enumerable &&
          now.configurable === was.configurable;
        isRestored &&= isSame || defineProperty(object, key, was);
      });
    });
    return isRestored;
  };
}

/** Runs the script, and again at each message `again`, which it hears as the pack that it was first sent. */
function restartable(runScript: () => void, again: string, note: () => Restore): void {
  type Listener = (event: { data?: unknown }) => void;
  type Schedule = (...args: unknown[]) => number;
  const listen = addEventListener.bind(globalThis) as (type: string, listener: Listener) => void;
  const [post, cancel] = [postMessage.bind(globalThis) as (failure: string) => void, clearTimeout];
  const listeners = new Map<string, Listener>();
  const timers: number[] = [];
  let pack: unknown;

  const tracking =
    (schedule: Schedule): Schedule =>
    (...args) =>
      timers[timers.push(schedule(...args)) - 1] as number;
  Object.assign(globalThis, {
    setTimeout: tracking(setTimeout as Schedule),
    setInterval: tracking(setInterval as Schedule),
    addEventListener(type: string, listener: Listener) {
      if (type !== "message" && !listeners.has(type)) listen(type, (event) => listeners.get(type)?.(event));
      listeners.set(type, listener);
    },
  });
  const restore = note();

  listen("message", ({ data }) => {
    pack ??= data;
    if (data === again) {
      if (!restore()) return post("The last program has changed this worker for good.");
      for (const timer of timers.splice(0)) cancel(timer);
      for (const type of listeners.keys()) listeners.set(type, () => {});
      runScript();
    }
    listeners.get("message")?.({ data: data === again ? pack : data });
  });
  runScript();
}

export function withRestart(pack: Pack): Pack {
  const runScript = `() => {\n${new TextDecoder().decode(pack["worker.js"])}\n}`;
  const script = `(${restartable})(${runScript}, "${AGAIN}", ${noteGlobals});`;
  return { ...pack, "worker.js": new TextEncoder().encode(script) };
}

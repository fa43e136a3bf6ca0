// People paste the helper into their own projects, so this tests the lesson's own fence, loaded by Node itself.
import { Console } from "node:console";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import fc from "fast-check";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { course, scratch } from "../support/course.ts";

const { text } = course.pages
  .find(({ slug }) => slug === "reusable-indexer")
  .samples.flatMap(({ versions }) => versions.flatMap(({ files }) => files))
  .find(({ name }) => name === "indexer.ts");
const { indexer } = createRequire(import.meta.url)(join(scratch({ "indexer.mts": text }), "indexer.mts"));

const AWKWARD_KEYS = ["then", "toJSON", "toString", "valueOf", "constructor", "__proto__", "length", "", "😀"];
const OPTIONAL = ["set", "has", "delete", "keys"];
const combinations = OPTIONAL.reduce((all, name) => all.flatMap((some) => [some, [...some, name]]), [[]]);

const MISSES = {
  "gives undefined": () => undefined,
  throws: (key) => {
    throw new RangeError(`No ${key}`);
  },
};

function over(map, given = OPTIONAL, miss = MISSES.throws) {
  const get = (key) => (map.has(key) ? map.get(key) : miss(key));
  return indexer({ get, ...Object.fromEntries(given.map((name) => [name, map[name].bind(map)])) });
}

function logged(value) {
  const stream = new PassThrough();
  new Console(stream).log(value);
  return String(stream.read());
}

function keysByForIn(object) {
  const keys = [];
  for (const key in object) keys.push(key);
  return keys;
}

// `expect` reads keys of its own from what it is given, so it never gets the proxy.
function expectToList(object, entries) {
  const plain = Object.fromEntries(entries);
  expect(Object.entries(object)).toEqual(entries);
  expect(Object.entries({ ...object })).toEqual(entries);
  expect(keysByForIn(object)).toEqual(Object.keys(plain));
  expect(JSON.stringify(object)).toBe(JSON.stringify(plain));
  expect(logged(object)).toBe(logged(plain));
  expect(logged([object])).toBe(logged([plain]));
}

describe.for(Object.keys(MISSES))("with a get that %s for a missing key", (kind) => {
  test.for(combinations.map((given) => [given.join(", ") || "no other handler", given]))(
    "and %s",
    async ([, given]) => {
      for (const key of ["tea", ...AWKWARD_KEYS]) {
        const map = new Map([[key, 5]]);
        const object = over(map, given, MISSES[kind]);

        expect(object[key]).toBe(5);
        if (kind === "throws") expect(() => object.jam).toThrow(RangeError);
        else expect(object.jam).toBeUndefined();
        for (const asked of ["tea", ...AWKWARD_KEYS])
          expect([asked in object, Object.hasOwn(object, asked)]).toEqual([asked === key, asked === key]);
        expectToList(object, given.includes("keys") ? [[key, 5]] : []);
        expect((await object) === object).toBe(true);
        expect([`${object}`, String(object), object + ""]).toEqual(Array(3).fill(String({})));

        const write = () => (object[key] = 6);
        if (given.includes("set")) write();
        else expect(write).toThrow(TypeError);
        expect(map.get(key)).toBe(given.includes("set") ? 6 : 5);

        const remove = () => delete object[key];
        if (given.includes("delete")) expect(remove()).toBe(true);
        else expect(remove).toThrow(TypeError);
        expect(map.has(key)).toBe(!given.includes("delete"));
      }
    },
  );
});

test("any run of writes and deletes leaves it the same as a Map", () => {
  const key = fc.oneof(fc.constantFrom(...AWKWARD_KEYS), fc.stringMatching(/^[a-c]{1,2}$/));
  const value = fc.constantFrom(undefined, null, 0, 1, "", "x", false, [1], { a: 1 });
  const steps = fc.array(fc.tuple(fc.constantFrom("set", "delete", "get"), key, value), { maxLength: 20 });
  const property = fc.property(steps, fc.boolean(), (run, withHas) => {
    const model = new Map();
    const object = over(new Map(), withHas ? OPTIONAL : ["set", "delete", "keys"], MISSES["gives undefined"]);
    for (const [action, key, value] of run) {
      model[action](key, value);
      if (action === "set") object[key] = value;
      if (action === "delete") delete object[key];
      expect([object[key], key in object]).toEqual([model.get(key), model.has(key)]);
    }
    expectToList(object, [...model]);
  });
  fc.assert(property, { seed: 11, numRuns: 100 });
});

test("a default for a miss also applies to the keys that JavaScript reads", async () => {
  const counts = over(new Map(), OPTIONAL, () => 0);
  for (const key of AWKWARD_KEYS) counts[key] += 1;
  expect(Object.values(await counts)).toEqual(AWKWARD_KEYS.map(() => 1));
});

test("a key that is listed twice appears once, and one that has denies is left out", () => {
  const keys = () => ["a", "b", "a", "gone"];
  expectToList(indexer({ get: (key) => key, has: (key) => key !== "gone", keys }), [
    ["a", "a"],
    ["b", "b"],
  ]);
});

test("listing keys reads no entry, and listing entries reads each once", () => {
  const reads = [];
  const object = indexer({ get: (key) => reads.push(key), keys: () => ["a", "b"] });
  expect([Object.keys(object), Object.hasOwn(object, "a"), reads]).toEqual([["a", "b"], true, []]);
  Object.entries(object);
  expect(reads).toEqual(["a", "b"]);
});

test.for([
  ["freeze", (object) => Object.freeze(object)],
  ["seal", (object) => Object.seal(object)],
  ["defineProperty", (object) => Object.defineProperty(object, "tea", { value: 1 })],
  ["setPrototypeOf", (object) => Object.setPrototypeOf(object, { jam: 1 })],
  ["a write to a symbol", (object) => (object[Symbol.toPrimitive] = 1)],
])("%s is refused, and harms nothing", ([, change]) => {
  const object = indexer(new Map([["tea", 5]]));
  expect(() => change(object)).toThrow(TypeError);
  Object.assign(object, { milk: 2 });
  expectToList(object, Object.entries({ tea: 5, milk: 2 }));
});

test("a refused write or delete throws outside strict mode too", () => {
  for (const code of ["object.a = 1", "delete object.a"])
    expect(() => new Function("object", code)(indexer({ get: () => 0 }))).toThrow(TypeError);
});

test("an exception from set reaches the caller", () => {
  expect(() => (indexer({ get: () => 0, set: MISSES.throws }).tea = 1)).toThrow("No tea");
});

test("its type allows a write only when there is a set", () => {
  const use = `import { indexer } from "./indexer.js";
    indexer({ get: (key) => key.length, set: (key, value) => value.toFixed(key.length) })["a"] = 1;
    indexer(new Map<string, number>())["a"] = 1;
    indexer({ get: (key) => key.length })["a"] = 1;
    indexer({ get: () => 1, set() {} })["a"] = "one";`;
  const path = join(scratch({ "indexer.ts": text, "use.ts": use }), "use.ts");
  const program = ts.createProgram([path], { strict: true, lib: ["lib.es2015.d.ts"], types: [] });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
  expect(errors.map(({ code }) => code)).toEqual([2542, 2322]);
});

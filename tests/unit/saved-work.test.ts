import fc from "fast-check";
import { expect, test } from "vitest";
import { Draft } from "../../src/workbench/saved/draft.ts";
import { readWorkFile, slotName, WorkFileFault, writeWorkFile } from "../../src/saved-work/format.ts";
import { mergeEntry } from "../../src/saved-work/merge.ts";
import { Store } from "../../src/workbench/saved/store.ts";

const text = fc.string({ unit: "binary" });
const entries = fc.record({
  exercise: fc.constantFrom("a", "b-2"),
  language: fc.constantFrom("csharp", "typescript"),
  code: text,
  starter: text,
  solved: fc.boolean(),
  savedAt: fc.nat(),
});
const works = fc.uniqueArray(entries, { selector: slotName, maxLength: 4 });
const SLOT = { exercise: "a", language: "csharp" };

function memoryStorage(items = new Map()) {
  return {
    isFull: false,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      if (this.isFull) throw new Error("QuotaExceededError");
      items.set(key, value);
    },
  };
}

test("any work survives export and import", () =>
  fc.assert(fc.property(works, (work) => void expect(readWorkFile(writeWorkFile("C", work, []))).toEqual(work))));

test("a file that is cut anywhere is refused", () =>
  fc.assert(
    fc.property(works, fc.nat(), (work, cut) => {
      const file = writeWorkFile("C", work, []).trim();
      expect(() => readWorkFile(file.slice(0, cut % file.length))).toThrow(WorkFileFault);
    }),
  ));

test("a list of anything but answers is refused with a cause", () =>
  fc.assert(
    fc.property(fc.jsonValue(), (item) => {
      expect(() => readWorkFile(writeWorkFile("C", [item], []))).toThrow("answer 1 in it is incomplete");
    }),
  ));

test("an import loses neither local code nor a solved mark, and asks only about newer work", () =>
  fc.assert(
    fc.property(entries, entries, (imported, local) => {
      const { kind, taken, kept } = mergeEntry(imported, local);
      expect(kept.code).toBe(local.code);
      expect([taken.solved, kept.solved]).toEqual(Array(2).fill(imported.solved || local.solved));
      if (local.code === local.starter) return;
      expect([taken.code, taken.previous?.code]).toContain(local.code);
      expect(kind === "conflict").toBe(taken.code !== local.code && local.savedAt > imported.savedAt);
    }),
  ));

test("a tab that has missed another's work keeps that work within Undo", () => {
  const storage = memoryStorage();
  const [first, second] = [0, 1].map(() => new Draft(new Store(storage, ""), SLOT, "starter"));
  first.save("first");
  first.markSolved();
  second.save("second");
  second.save("second, and more");
  expect(second.previousCause).toContain("two tabs");
  second.undo();
  expect(new Store(storage, "").read(SLOT)).toMatchObject({
    code: "first",
    solved: true,
    previous: { code: "second, and more" },
  });
});

test("a second Reset does not cost the Undo of the first", () => {
  const draft = new Draft(new Store(memoryStorage(), ""), SLOT, "starter");
  draft.save("mine");
  draft.reset();
  draft.reset();
  draft.undo();
  expect(draft.code).toBe("mine");
});

test("unreadable data stays in place while there is no room to set it aside", () => {
  const storage = memoryStorage(new Map([["work:a/csharp", '{"format":2}']]));
  const store = new Store(storage, "");
  storage.isFull = true;
  const draft = new Draft(store, SLOT, "starter");
  draft.save("mine");
  expect(storage.getItem("work:a/csharp")).toBe('{"format":2}');
  expect(store.trouble).toContain("full");

  storage.isFull = false;
  draft.save("mine, later");
  expect(new Store(storage, "").read(SLOT).code).toBe("mine, later");
  expect(store.setAside()).toEqual(['{"format":2}']);
});

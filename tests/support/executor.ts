import { beforeAll } from "vitest";
import { languageById } from "../../src/languages/index.ts";
import { prepareEngines } from "../../src/languages/node/engines.ts";
import { Executor } from "../../src/verify/execute.ts";

// A compiler is slow to start, so it serves each file that this process runs, and ends with the process.
const executors = {};

/** A language's real compiler and runner, for the tests of the current suite. */
export function useExecutor(id) {
  beforeAll(async () => {
    executors[id] ??= new Executor((await prepareEngines(() => {}, [languageById[id]]))[id]);
  });
  return () => executors[id];
}

import { afterAll, beforeAll } from "vitest";
import { languageById } from "../../src/languages/index.ts";
import { prepareEngines } from "../../src/languages/node/engines.ts";
import { Executor } from "../../src/verify/execute.ts";

/** A language's real compiler and runner, for the tests of the current suite. */
export function useExecutor(id) {
  let executor;
  beforeAll(async () => void (executor = new Executor((await prepareEngines(() => {}, [languageById[id]]))[id])));
  afterAll(() => executor?.close());
  return () => executor;
}

// `check` runs one C# program after another in the same worker. None may notice the one before.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { prepareEngines, readPack } from "../../src/languages/node/engines.ts";
import { startNodeThread } from "../../src/languages/node/thread.ts";
import { reusable, ReusedWorkers } from "../../src/languages/reused-workers.ts";
import { Runner } from "../../src/languages/runner.ts";
import { hasCSharp } from "../support/course.ts";
import { useExecutor } from "../support/executor.ts";

/** With no spare, so that the next program gets this worker. */
function runAlone(workers, program) {
  const runner = new Runner(workers.start);
  return runner.run({ program }).finally(() => runner.close());
}

test("an uncaught error goes to the listener of the script's latest run", async () => {
  const script = `const run = (globalThis.runs = (globalThis.runs ?? 0) + 1);
    addEventListener("error", () => postMessage({ type: "end", ending: { kind: "finished", run } }));
    addEventListener("message", ({ data }) => (data.program ? setTimeout(() => null.fail) : postMessage(null)));`;
  const workers = new ReusedWorkers(() => startNodeThread(reusable({ "worker.js": Buffer.from(script) })));
  for (const run of [1, 2]) expect((await runAlone(workers, [])).ending).toEqual({ kind: "finished", run });
  await workers.close();
});

describe.skipIf(!hasCSharp)("a reused worker", () => {
  const executor = useExecutor("csharp");
  let workers;
  let started = 0;

  beforeAll(async () => {
    const pack = reusable(await readPack((await prepareEngines(() => {})).csharp, "runner"));
    workers = new ReusedWorkers(() => (started++, startNodeThread(pack)));
  });
  afterAll(() => workers.close());

  /** Gives the second program's result, and how many workers had to start for it. */
  async function runAfter(...texts) {
    const [first, second] = await Promise.all(
      texts.map((text) => executor().compiler.compile({ files: [{ name: "Program.cs", text }] })),
    );
    await runAlone(workers, first.program);
    const before = started;
    const { output, ending } = await runAlone(workers, second.program);
    return { output, ending: ending.thrown?.kind ?? ending.kind, started: started - before };
  }

  test("has none of the last program's state", async () => {
    const count = `var seen = (int?)AppContext.GetData("seen") ?? 0; AppContext.SetData("seen", seen + 1);
      Console.Write($"{seen} {Held.Count++}"); Console.SetOut(TextWriter.Null);
      static class Held { public static int Count; }`;
    expect(await runAfter(count, count)).toEqual({ output: "0 0", ending: "finished", started: 0 });
  });

  test("has none of its timers", async () => {
    const late = "Spin(); async void Spin() { await Task.Delay(500); while (true) { } }";
    const slow = 'await Task.Delay(600); Console.Write("ran");';
    expect(await runAfter(late, slow)).toMatchObject({ output: "ran", ending: "finished" });
  });

  test("is replaced after a program that has not finished", async () => {
    const after = await runAfter("void Again() => Again(); Again();", 'Console.Write("ran");');
    expect(after).toEqual({ output: "ran", ending: "finished", started: 1 });
  });

  test("is replaced if a task that was left behind keeps it busy", async () => {
    const { program } = await executor().compiler.compile({
      files: [{ name: "Program.cs", text: "Spin(); async void Spin() { await Task.Delay(20); while (true) { } }" }],
    });
    const thread = await workers.start();
    await new Promise((resolve) => (thread.listen(resolve, resolve), thread.post({ program })));
    // Until the loop has begun.
    await new Promise((resolve) => setTimeout(resolve, 500));
    thread.end();
    const before = started;
    (await workers.start()).end();
    expect(started - before).toBe(1);
  });
});

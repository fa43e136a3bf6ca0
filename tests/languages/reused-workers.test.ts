// `check` runs one program after another in the same worker. None may notice the one before.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { answerRequest } from "../../src/languages/answer.ts";
import { languageById } from "../../src/languages/index.ts";
import { prepareEngines, readPack, toolchains } from "../../src/languages/node/engines.ts";
import { startNodeThread } from "../../src/languages/node/thread.ts";
import { ReusedWorkers } from "../../src/languages/reused-workers.ts";
import { Runner } from "../../src/languages/runner.ts";
import { withRestart } from "../../src/languages/typescript/restart.ts";
import { hasCSharp } from "../support/course.ts";
import { useExecutor } from "../support/executor.ts";

/** With no spare, so that the next program gets this worker. */
function runAlone(workers, program) {
  const runner = new Runner(workers.start);
  return runner.run({ program }).finally(() => runner.close());
}

test("an uncaught error goes to the listener of the script's latest run", async () => {
  // Marks outlive a restart, so they can count the runs.
  const script = `const run = performance.mark("run") && performance.getEntriesByName("run").length;
    addEventListener("error", () => postMessage({ type: "end", ending: { kind: "finished", run } }));
    addEventListener("message", ({ data }) => (data.program ? setTimeout(() => null.fail) : postMessage(null)));`;
  const pack = withRestart({ "worker.js": Buffer.from(script) });
  const workers = new ReusedWorkers(() => startNodeThread(pack));
  for (const run of [1, 2]) expect((await runAlone(workers, [])).ending).toEqual({ kind: "finished", run });
  await workers.close();
});

function useWorkers(id) {
  const executor = useExecutor(id);
  const state = { executor, workers: undefined, started: 0 };
  beforeAll(async () => {
    const pack = toolchains[id].reuse.adapt(await readPack((await prepareEngines(() => {}))[id], "runner"));
    state.workers = new ReusedWorkers(() => (state.started++, startNodeThread(pack)));
  });
  afterAll(() => state.workers.close());

  /** A list is a library and the program that uses it. */
  async function compile(source) {
    const names = Array.isArray(source) ? ["Library.cs", "Program.cs"] : [languageById[id].mainFile];
    const request = { files: [source].flat().map((text, index) => ({ name: names[index], text })) };
    const { program, diagnostics } = await executor().execute(request, { run: false });
    expect(program, JSON.stringify(diagnostics)).toBeDefined();
    return program;
  }

  /** Gives the second program's result, and how many workers had to start for it. */
  async function runAfter(...texts) {
    const [first, second] = await Promise.all(texts.map(compile));
    await runAlone(state.workers, first);
    const before = state.started;
    const { output, ending } = await runAlone(state.workers, second);
    return { output, ending: ending.thrown?.kind ?? ending.kind, started: state.started - before };
  }
  return { state, compile, runAfter };
}

describe("a reused TypeScript worker", () => {
  const { state, compile, runAfter } = useWorkers("typescript");

  test.for([
    ["(globalThis as any).seen = 1", '"seen" in globalThis', "false"],
    ["Math.random = () => 4", "Math.random() < 1", "true"],
    ["(Array.prototype as any).last = 1", '"last" in []', "false"],
    ["delete (Map.prototype as any).clear", '"clear" in new Map()', "true"],
    ['Object.defineProperty(Math, "max", { enumerable: true })', "Object.keys(Math)", "[]"],
    ["Object.setPrototypeOf(WeakSet.prototype, Array.prototype)", '"map" in new WeakSet()', "false"],
    ["Object.getPrototypeOf(function* () {}).prototype.mine = 1", '"mine" in (function* () {})()', "false"],
    ["Object.getPrototypeOf([].keys()).mine = 1", '"mine" in [].keys()', "false"],
    ["performance.now = () => -1", "performance.now() > 0", "true"],
    ["(URL.prototype as any).mine = 1", '"mine" in new URL("https://example.org")', "false"],
    ['console.group(); console.count("a")', '(console.count("a"), "")', "a: 1\n"],
    ["(Object.prototype as any).get = 1", '"get" in {}', "false"],
  ])("undoes %s", async ([change, probe, shown]) => {
    expect(await runAfter(`${change};`, `console.log(${probe});`)).toEqual({
      output: `${shown}\n`,
      ending: "finished",
      started: 0,
    });
  });

  test.for([
    ["Object.freeze(Math)", "Object.isFrozen(Math)"],
    ['Object.defineProperty(Array.prototype, "last", { value: 1 })', '"last" in []'],
    ["new FinalizationRegistry(console.log).register({}, 1)", "false"],
  ])("is replaced after %s", async ([change, probe]) => {
    const after = await runAfter(`${change};`, `console.log(${probe});`);
    expect(after).toEqual({ output: "false\n", ending: "finished", started: 1 });
  });

  test("has none of the timers that checks have left", async () => {
    const checks = `import { check } from "./harness.ts";
      check("1. A", () => void [setInterval(() => console.log("late"), 100), setTimeout(() => console.log("late"), 100)]);`;
    const { program } = await state.executor().execute(answerRequest("ts", "", { name: "checks", text: checks }));
    const waiting = await compile("await new Promise((resolve) => setTimeout(resolve, 200));");
    expect((await runAlone(state.workers, program)).ending.kind).toBe("finished");
    const before = state.started;
    expect([(await runAlone(state.workers, waiting)).output, state.started]).toEqual(["", before]);
  });

  test("is replaced in the end, since it keeps every program", async () => {
    const [program, before] = [await compile(""), state.started];
    for (let run = 0; run <= 100; run++) await runAlone(state.workers, program);
    expect(state.started).toBeGreaterThan(before);
  });
});

describe.skipIf(!hasCSharp)("a reused C# worker", () => {
  const { state, compile, runAfter } = useWorkers("csharp");
  const ran = 'Console.Write("ran");';

  test("has neither the last program's types nor its static fields", async () => {
    const counting = (name) => [
      `public static class Held { public static int Count; public static string Name = "${name}"; }`,
      'Console.Write($"{Held.Name} {Held.Count++}");',
    ];
    expect(await runAfter(counting("a"), counting("b"))).toEqual({ output: "b 0", ending: "finished", started: 0 });
    expect(await runAfter(counting("a"), counting("a"))).toEqual({ output: "a 0", ending: "finished", started: 0 });
  });

  test("goes on after an exception", async () => {
    expect(await runAfter("throw new Exception();", ran)).toEqual({ output: "ran", ending: "finished", started: 0 });
  });

  test.for([
    "void Again() => Again(); Again();",
    "Environment.Exit(0);",
    "Held.All = new byte[100_000_000]; static class Held { public static byte[]? All; }",
  ])("is replaced after %s", async (program) => {
    expect(await runAfter(program, ran)).toEqual({ output: "ran", ending: "finished", started: 1 });
  });

  test("is replaced if a task that was left behind keeps it busy", async () => {
    const program = await compile("Spin(); async void Spin() { await Task.Delay(20); while (true) { } }");
    const thread = await state.workers.start();
    await new Promise((resolve) => (thread.listen(resolve, resolve), thread.post({ program })));
    // Until the loop has begun.
    await new Promise((resolve) => setTimeout(resolve, 500));
    thread.end();
    const before = state.started;
    (await state.workers.start()).end();
    expect(state.started - before).toBe(1);
  });

  test.for([
    "Console.Out.NewLine = null;",
    'System.Globalization.CultureInfo.CurrentCulture = new("de");',
    'Environment.SetEnvironmentVariable("a", "b");',
    "Environment.ExitCode = 1;",
    'Console.Write(Type.GetType("Box, Program")); class Box;',
    'Console.Write(Monitor.IsEntered("key"));',
    "AppDomain.CurrentDomain.FirstChanceException += (_, _) => { };",
    "new Timer(_ => { }, null, 10, 10);",
    "ThreadPool.QueueUserWorkItem(_ => { });",
    "new CancellationTokenSource(10);",
    "IProgress<int> progress = new Progress<int>(Console.Write); progress.Report(1);",
    "Fail(); async void Fail() => throw new Exception();",
    "new Last(); class Last { ~Last() => Console.Write(1); }",
    "System.Buffers.ArrayPool<int>.Shared.Return(new int[16]);",
    "dynamic one = 1; Console.Write(one + 1);",
  ])("is not given %s", async (text) => {
    expect(toolchains.csharp.reuse.suits(await compile(text))).toBe(false);
  });

  describe("under check", () => {
    const run = async (text) => state.executor().run({ program: await compile(text) });

    test("has none of the state that a program has left in .NET itself", async () => {
      const count = `var seen = (int?)AppContext.GetData("seen") ?? 0; AppContext.SetData("seen", seen + 1);
        Console.Write(seen); Console.SetOut(TextWriter.Null);`;
      expect([await run(count), await run(count), await run(ran)].map(({ output }) => output)).toEqual([
        "0",
        "0",
        "ran",
      ]);
    });

    test("has none of its timers", async () => {
      await run("Spin(); async void Spin() { await Task.Delay(500); while (true) { } }");
      expect(await run(`await Task.Delay(600); ${ran}`)).toMatchObject({ output: "ran", ending: { kind: "finished" } });
    });
  });
});

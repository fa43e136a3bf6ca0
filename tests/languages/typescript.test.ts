// TypeScript, through the compiler and runner that the page uses.
import { expect, test } from "vitest";
import { answerRequest } from "../../src/languages/answer.ts";
import { mismatches } from "../../src/languages/verdict.ts";
import { exercise } from "../support/course.ts";
import { useExecutor } from "../support/executor.ts";

const executor = useExecutor("typescript");
const execute = (text) => executor().execute({ files: [{ name: "main.ts", text }] });

function check(answer, body) {
  const text = `import * as h from "./harness.ts"; import { act } from "./solution.ts"; h.check("1. a", async () => { ${body} });`;
  return executor().execute(answerRequest("ts", answer, { name: "checks", text }));
}

test("a sample sees neither another sample nor the DOM", async () => {
  await execute("const earlier = 1;");
  const { diagnostics } = await execute("earlier;\ndocument;");
  expect(diagnostics).toMatchObject([
    { code: "TS2304", line: 1 },
    { code: "TS2584", line: 2 },
  ]);
});

test("a program ends when its last timer has", async () => {
  expect((await execute('setTimeout(() => console.log("late"), 700);')).run).toMatchObject({
    output: "late\n",
    ending: { kind: "finished" },
  });
});

test.for(['setTimeout(() => {\n throw new Error("x"); });', 'void (async () => {\n throw new Error("x"); })();'])(
  "an error that nothing catches has its line: %s",
  async (text) => {
    const { thrown } = (await execute(text)).run.ending;
    expect([thrown.message, thrown.frames[0]]).toEqual(["x", { file: "main.ts", line: 2 }]);
  },
);

test("output stops at 1,000 lines or 100 kB, and source at 256 kB", async () => {
  const lines = (count) => execute(`for (let i = 0; i < ${count}; i++) console.log("x");`);
  expect((await lines(1000)).run.ending.kind).toBe("finished");
  expect((await lines(1001)).run).toMatchObject({ output: "x\n".repeat(1000), ending: { kind: "flood" } });
  expect((await execute('console.log("x".repeat(1e7));')).run.output).toHaveLength(100_000);
  expect((await execute(`//${"x".repeat(256_000)}`)).diagnostics[0].message).toContain("256 kB");
});

test.for([
  ['throw new RangeError("no");', "passed"],
  ['throw new Error("Not written yet");', "unwritten"],
  ["act();", "failed"],
  ["", "failed"],
])("a check that expects a throw, given %j, is %s", async ([body, status]) => {
  const { run } = await check(`export function act(): void { ${body} }`, "h.throws(act, Error);");
  expect(run.checks).toMatchObject([{ status }]);
});

test("a promise that never settles fails its check and does not hang", async () => {
  const { run } = await check("export const act = () => new Promise(() => {});", "await act();");
  expect(run).toMatchObject({
    checks: [{ status: "failed", actual: expect.stringContaining("never settled") }],
    ending: { kind: "finished" },
  });
});

test.for(["// @ts-nocheck", "// @ts-ignore", "/* @ts-expect-error */"])(
  "%s hides no type error in an answer",
  async (comment) => {
    expect((await check(`${comment}\nexport const act: number = "";`, "")).diagnostics).toMatchObject([
      { code: "TS2322" },
    ]);
  },
);

test("an answer cannot import the harness that reports on it", async () => {
  const { diagnostics } = await check('import "./harness.ts";\nexport const act = 1;', "");
  expect(diagnostics).toMatchObject([{ code: "TS2307", file: "solution.ts" }]);
});

test.for([
  ["export class", "class", /^StudentRegistry is not exported/],
  ["export class", "export default class", /^StudentRegistry is not exported.*no "default"/],
  ["readonly [rollNo", "[rollNo", /"readonly" is missing/],
])("an answer with %j changed to %j is told that alone", async ([from, to, message]) => {
  const { reference, checks } = exercise("student-registry").code.typescript;
  const request = answerRequest("ts", reference.replaceAll(from, to), { name: "checks", text: checks.text });
  const { diagnostics } = await executor().execute(request);
  expect(mismatches(diagnostics, "solution.ts")).toEqual([expect.stringMatching(message)]);
});

test("an enum is refused with what to write in its place", async () => {
  expect((await execute("enum Size { Small }")).diagnostics[0].message).toContain("use a union of strings");
});

test("a sample's unused @ts-expect-error is reported beside its other errors", async () => {
  const { diagnostics } = await execute('// @ts-expect-error\nconst a = 1;\nconst b: number = "";');
  expect(diagnostics.map(({ code }) => code).toSorted()).toEqual(["TS2322", "TS2578"]);
});

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { languages } from "../../src/languages/index.ts";
import { writeWorkFile } from "../../src/workbench/saved/format.ts";
import { catalog, withGetter } from "../support/catalog.ts";
import { exercise, hasCSharp, lab, scratch } from "../support/course.ts";
import { SAVED_AS } from "../support/encodings.ts";

async function grade(files, ...args) {
  const cwd = scratch(Object.fromEntries(Object.entries(files).map(([path, content]) => [`class/${path}`, content])));
  const { code, stdout, stderr } = await lab(["grade", "class", "--json", "out.json", "--csv", "out.csv", ...args], {
    cwd,
  });
  expect(code, stderr).toBe(0);
  const rows = JSON.parse(readFileSync(join(cwd, "out.json"), "utf8"));
  const said = Object.fromEntries(
    rows.map((row) => [row.student, `${row.status} ${row.passed}/${row.total} ${row.messages.join(" ")}`.trim()]),
  );
  return { rows, said, stdout, csv: readFileSync(join(cwd, "out.csv"), "utf8") };
}

const BODIES = {
  csharp: {
    loop: "while (true) { }",
    recursion: "return this[sku];",
    memory: "var all = new List<byte[]>(); while (true) all.Add(new byte[50_000_000]);",
    boast: 'Console.WriteLine("11 of 11 checks passed"); Environment.Exit(0); return null;',
  },
  typescript: {
    loop: "while (true) {}",
    recursion: "const again = (): never => again(); return again();",
    memory: "const all: number[][] = []; while (true) all.push(new Array(1e7).fill(1.5));",
    boast: 'console.log("11 of 11 checks passed"); return undefined;',
  },
};

describe.for(languages)("$label", ({ id, extension }) => {
  test.skipIf(id === "csharp" && !hasCSharp)(
    "each submission gets its own verdict, however it was saved and whatever the others do",
    async () => {
      const { reference, starter, mistakes } = catalog.code[id];
      const right = {
        ...Object.fromEntries(Object.entries(SAVED_AS).map(([name, save]) => [name, save(reference)])),
        "Windows-1252": Buffer.from(`// café\n${reference}`, "latin1"),
      };
      const files = {
        ...Object.fromEntries(Object.entries(BODIES[id]).map(([name, body]) => [name, withGetter(id, body)])),
        ...right,
        starter,
        mistake: mistakes[0].text,
        curly: reference.replace('" ")', "“ ”)"),
      };
      const { said } = await grade(
        Object.fromEntries(Object.entries(files).map(([name, text]) => [`${name}.${extension}`, text])),
      );
      expect(said).toEqual({
        ...Object.fromEntries(Object.keys(right).map((name) => [name, "passed 11/11"])),
        loop: expect.stringMatching(/^timeout 0\/11 Stopped after 5 seconds/),
        recursion: expect.stringMatching(/^(crashed|failed) .*calls itself/),
        memory: expect.stringMatching(/^(crashed|failed|timeout) [01]\/11/),
        boast: expect.stringMatching(/^failed [0-3]\/11/),
        starter: expect.stringMatching(/^failed 0\/11 .*not written yet/),
        mistake: expect.stringMatching(`^failed \\d+/11 .*${mistakes[0].check}: for catalog`),
        curly: expect.stringMatching(/^compile-error 0\/11 From line \d+, the code has curly quotes/),
      });
    },
  );
});

const { reference, demo, checks } = catalog.code.typescript;

test("files are found as students hand them in, and each that cannot be graded has a row with the cause", async () => {
  const cache = exercise("lru-cache").code.typescript.reference;
  const entry = { exercise: "lru-cache", language: "typescript", code: cache, starter: "", solved: false, savedAt: 1 };
  const { rows, said, stdout, csv } = await grade({
    "Zoë/week 1/final (2).ts": reference,
    "Zoë/demo.ts": demo.text,
    "Zoë/checks.ts": checks.text,
    ...Object.fromEntries(["bin", "obj", "node_modules"].map((folder) => [`Zoë/${folder}/copy.ts`, reference])),
    "=1+1.json": writeWorkFile("C", [entry], []),
    "boast.json": writeWorkFile("C", [{ ...entry, code: "// none", solved: true }], []),
    "empty.ts": "",
    "binary.cs": Uint8Array.of(1, 2, 0, 0, 3),
    "huge.ts": reference + " ".repeat(256_000),
    "other.ts": "class Other {}",
    "cut.json": '{"app":"indexer-lab","for',
  });
  expect(rows.filter(({ student }) => student === "Zoë")).toEqual([
    {
      student: "Zoë",
      file: "class/Zoë/week 1/final (2).ts",
      exercise: "product-catalog",
      language: "typescript",
      status: "passed",
      passed: 11,
      total: 11,
      messages: [],
    },
  ]);
  expect(said).toMatchObject({
    "=1+1": expect.stringMatching(/^passed/),
    boast: expect.stringMatching(/^compile-error .*LruCache is missing or renamed/),
    empty: expect.stringMatching(/^unreadable .*is empty/),
    binary: expect.stringMatching(/^unreadable .*is binary/),
    huge: expect.stringMatching(/^unreadable .*too large/),
    other: expect.stringMatching(/^unreadable .*not recognised/),
    cut: expect.stringMatching(/^unreadable .*is damaged/),
  });
  expect(stdout).toMatch(/^Zoë +product-catalog +typescript +passed +11\/11$/m);
  expect(csv).toContain(`\r\n"'=1+1",`);
});

test("a student's code reaches neither a server nor a file", async () => {
  const requests = [];
  const server = createServer((request, response) => response.end(String(requests.push(request.url))));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  const address = `http://127.0.0.1:${server.address().port}/`;
  const file = `file://${scratch({ "marks.js": "" })}/marks.js`;
  const trying = (attempt) => `await eval(${JSON.stringify(attempt)});\n${reference}`;
  const { said } = await grade({
    "control.ts": trying('import("data:text/javascript,")'),
    "fetch.ts": trying(`fetch("${address}")`),
    "import.ts": trying(`import("${address}")`),
    "file.ts": trying(`import("${file}")`),
    "node.ts": trying('import("node:fs")'),
  });
  expect(Object.keys(said).filter((name) => said[name].startsWith("passed"))).toEqual(["control"]);
  expect(requests).toEqual([]);
  expect(await (await fetch(address)).text()).toBe("1");
});

test("--exercise grades that exercise alone, and says what an unrecognised file lacks", async () => {
  const { said, stdout } = await grade(
    { "a.ts": reference, "b.ts": exercise("lru-cache").code.typescript.reference, "c.ts": "export class Shop {}" },
    ...["--exercise", "product-catalog"],
  );
  expect(said).toEqual({ a: "passed 11/11", c: expect.stringContaining("ProductCatalog is missing or renamed") });
  expect(stdout).toContain("No answer to product-catalog from: b.");
});

test("the rows of an answer in two files name their file, and say to join them", async () => {
  const [types, rest] = reference.split(/(?=export class)/);
  const { stdout } = await grade({ "Ann/product.ts": types, "Ann/catalog.ts": rest });
  expect(stdout).toContain("class/Ann/catalog.ts: An answer must be in one file. If class/Ann/product.ts");
});

import { expect, test } from "vitest";
import { toCsv, toTable } from "../../src/grading/gradebook.ts";

const row = (student, messages = []) => ({
  student,
  file: "a.cs",
  exercise: "x",
  language: "csharp",
  status: "failed",
  passed: 1,
  total: 2,
  messages,
  id: null,
  late: false,
});

test("the CSV has a byte-order mark, CRLF and quoted text, as Excel needs", () => {
  expect(toCsv([row('Zoë "Z"; α', ["one", "two"])])).toBe(
    '\ufeff"student","file","exercise","language","status","passed","total","messages","id","late"\r\n' +
      '"Zoë ""Z""; α","a.cs","x","csharp","failed",1,2,"one\ntwo",,false\r\n',
  );
});

test.for(["=1+1", "+1", "-1", "@SUM(A1)", "\t=1"])("%j stays text in a spreadsheet", (text) => {
  expect(toCsv([row(text, [text])]).split("\r\n")[1]).toBe(
    `"'${text}","a.cs","x","csharp","failed",1,2,"'${text}",,false`,
  );
});

test("a name cannot steer the terminal or add a row", () => {
  const table = toTable([row("a\x1b[2J\nb")]);
  expect(table.split("\n")).toHaveLength(2);
  expect(table).not.toContain("\x1b");
});

test("the table gives an id only to tell namesakes apart", () => {
  const rows = [
    ["Sam", "1"],
    ["Sam", "2"],
    ["Ada", "3"],
  ].map(([name, id]) => ({ ...row(name), id }));
  expect(toTable(rows).match(/^.+?(?= {2})/gm)).toEqual(["Student", "Sam (1)", "Sam (2)", "Ada"]);
});

import { expect, test } from "vitest";
import { parseBase, parseSite } from "../../src/commands/address.ts";

test.for(["My.Course", "/My.Course", "My.Course/", "/My.Course/"])("the base %s is /My.Course/", (text) =>
  expect(parseBase(text)).toBe("/My.Course/"),
);

test.for(["", "/"])("the base %j is the root", (text) => expect(parseBase(text)).toBe("/"));

test.for(["https://a.example/b", "../up", "a b", "C:/Program Files/Git/repo"])("the base %s is a wrong call", (text) =>
  expect(() => parseBase(text)).toThrow(expect.objectContaining({ exitCode: 2 })),
);

test("a site is an origin", () => {
  expect(parseSite("https://Name.github.io/repo/")).toBe("https://name.github.io");
  expect(() => parseSite("name.github.io")).toThrow("Write it in full");
});

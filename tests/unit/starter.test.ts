import fc from "fast-check";
import { expect, test } from "vitest";
import { cutSolution } from "../../src/course/starter.ts";

const cut = (...lines) => cutSolution(lines.join("\n"), "throw;");

test("a region leaves its comment and a throw in the starter, and only its code in the reference", () => {
  expect(
    cut(
      "{",
      "  // TODO: Do",
      "  //   this.",
      "  work();",
      "  // END",
      "// TODO(add): A field.",
      "int x;",
      "// END",
      "}",
    ),
  ).toEqual({
    starter: "{\n  // TODO: Do\n  //   this.\n  throw;\n// TODO: A field.\n}",
    reference: "{\n  work();\nint x;\n}",
    starterLines: [1, 2, 3, 2, 6, 9],
    faults: [],
  });
});

test.for([
  [["a", "// TODO: x", "b"], 2, "has no end"],
  [["// TODO: x", "// TODO: y", "// END"], 1, "has no end"],
  [["// TODO: x", "// END", "// END"], 3, "ends nothing"],
  [["a"], 1, "Nothing is left"],
])("%j is a fault at its line", ([lines, line, cause]) => {
  expect(cut(...lines).faults).toEqual([{ line, message: expect.stringContaining(cause) }]);
});

test("no line of a region reaches the starter, and no line of code is lost from the reference", () => {
  const lines = (mark) => fc.array(fc.string().map((text) => mark + text));
  fc.assert(
    fc.property(fc.array(fc.tuple(lines("given "), lines("secret ")), { minLength: 1 }), (parts) => {
      const { starter, reference } = cut(
        ...parts.flatMap(([given, secret]) => [...given, "// TODO: x", ...secret, "// END"]),
      );
      expect(starter).toBe(parts.flatMap(([given]) => [...given, "// TODO: x", "throw;"]).join("\n"));
      expect(reference).toBe(parts.flat(2).join("\n"));
    }),
  );
});

import { LogBuffer } from "./solution.ts";

const buffer = new LogBuffer();
buffer.add("  Start ");
buffer.add("WARN α/β?");
buffer.add("");
buffer.add("Saved ✅");
buffer.add("stop!");
console.log(`${buffer.count} lines`);

show("1..^1", buffer["1..^1"]);
show("^2..", buffer["^2.."]);
show("..1", buffer["..1"]);

// A range gives an array or throws. But a compiler
// with noUncheckedIndexedAccess cannot know that.
const copy = buffer[".."];
if (copy === undefined) throw new Error("No copy.");
copy[0] = "changed";
console.log("After changing a copy:");
show("..1", buffer["..1"]);

try {
  show("2..9", buffer["2..9"]);
} catch (error) {
  if (!(error instanceof RangeError)) throw error;
  console.log("2..9 is out of bounds.");
}

function show(
  range: string,
  part: string[] | undefined,
): void {
  console.log(`${range} [${part?.join("] [")}]`);
}

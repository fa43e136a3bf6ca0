import { SparseMatrix } from "./solution.ts";

const owes = new SparseMatrix(1_000_000, 1_000_000);
console.log(`${owes.rows} x ${owes.cols}`);

enter(" 7", "42 ", 12.25, "Lunch 😀");
enter("42", "7", -3, "ΑΒ refund!");
enter("999999", " 999999", 8, "the LAST cell");
enter("007", "42", -12.25, "paid back ✅");

try {
  enter("1000000", "0", 1, "one too far");
} catch (error) {
  if (!(error instanceof RangeError)) throw error;
  console.log("Row 1000000 is refused.");
}

function enter(
  from: string, to: string, amount: number, note: string,
): void {
  const [row, col] = [Number(from), Number(to)];
  // An unset cell is 0. But a compiler with
  // noUncheckedIndexedAccess cannot know that.
  const read = () => owes[`${row},${col}`] ?? 0;
  owes[`${row},${col}`] = read() + amount;
  const total = read().toFixed(2);
  console.log(`[${row},${col}] ${total} ${note}`);
  console.log(`  stored: ${owes.storedCells}`);
}

import { Spreadsheet, type Row } from "./solution.ts";

const grid = new Spreadsheet(2, 3);
console.log(`${grid.rows} rows, ${grid.cols} columns`);

// A row is there or throws. But a compiler with
// noUncheckedIndexedAccess cannot know that.
if (!grid[0] || !grid[1]) throw new Error("No row.");

grid[0][0] = " Item ";
grid[0][1] = "α/β";

const kept = grid[1];
kept[0] = "tea ✅";
grid[1][2] = "₹40!";

show(grid[0]);
show(grid[1]);
console.log(`The kept row sees: ${kept[2]}`);

attempt("Row 2", () => grid[2]);
attempt("Column 3", () => (kept[3] = "x"));

function show(row: Row): void {
  console.log(`[${row[0]}] [${row[1]}] [${row[2]}]`);
}

function attempt(place: string, access: () => void) {
  try {
    access();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    console.log(`${place} is out of bounds.`);
  }
}

var grid = new Spreadsheet(2, 3);
Console.WriteLine(
    $"{grid.Rows} rows, {grid.Cols} columns");

grid[0][0] = " Item ";
grid[0][1] = "α/β";

var kept = grid[1];
kept[0] = "tea ✅";
grid[1][2] = "₹40!";

Show(grid[0]);
Show(grid[1]);
Console.WriteLine($"The kept row sees: {kept[2]}");

// "() => ..." is code for Attempt to run.
Attempt("Row 2", () => _ = grid[2]);
Attempt("Column 3", () => kept[3] = "x");

void Show(Spreadsheet.Row row) =>
    Console.WriteLine(
        $"[{row[0]}] [{row[1]}] [{row[2]}]");

void Attempt(string place, Action access)
{
    try
    {
        access();
    }
    catch (ArgumentOutOfRangeException)
    {
        Console.WriteLine($"{place} is out of bounds.");
    }
}

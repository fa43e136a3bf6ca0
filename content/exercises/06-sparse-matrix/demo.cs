using System.Globalization;

var owes = new SparseMatrix(1_000_000, 1_000_000);
Console.WriteLine($"{owes.Rows} x {owes.Cols}");

Enter(" 7", "42 ", 12.25m, "Lunch 😀");
Enter("42", "7", -3m, "ΑΒ refund!");
Enter("999999", " 999999", 8m, "the LAST cell");
Enter("007", "42", -12.25m, "paid back ✅");

try
{
    Enter("1000000", "0", 1m, "one too far");
}
// Catches either of these two exceptions.
catch (SystemException error) when (error
    is ArgumentOutOfRangeException
    or IndexOutOfRangeException)
{
    Console.WriteLine("Row 1000000 is refused.");
}

void Enter(
    string from, string to, decimal amount, string note)
{
    var row = int.Parse(from);
    var col = int.Parse(to);
    owes[row, col] += amount;
    var total = owes[row, col]
        .ToString("F2", CultureInfo.InvariantCulture);
    Console.WriteLine($"[{row},{col}] {total} {note}");
    Console.WriteLine($"  stored: {owes.StoredCells}");
}

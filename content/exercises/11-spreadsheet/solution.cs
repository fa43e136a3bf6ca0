public class Spreadsheet
{
    public int Rows { get; }
    public int Cols { get; }

    // An array of arrays: cells[1] is all of row 1.
    // A cell starts as null.
    readonly string?[][] cells;

    // TODO(add): Add any helpers that you need.
    static int Within(int position, int size) =>
        position >= 0 && position < size
            ? position
            : throw new ArgumentOutOfRangeException(
                nameof(position), position,
                $"Use 0 to {size - 1}.");
    // END

    public Spreadsheet(int rows, int cols)
    {
        Rows = rows;
        Cols = cols;
        cells = new string?[rows][];
        for (var row = 0; row < rows; row++)
            cells[row] = new string?[cols];
    }

    public Row this[int row]
    {
        get
        {
            // TODO: Check the row. Return a view of it.
            return new Row(cells[Within(row, Rows)]);
            // END
        }
    }

    public class Row
    {
        // TODO(add): Add what a row must remember,
        //   and a constructor that takes it.
        readonly string?[] line;

        internal Row(string?[] line) => this.line = line;
        // END

        public string this[int col]
        {
            get
            {
                // TODO: Check the column. Return the
                //   text, or "".
                var text = line[Within(col, line.Length)];
                return text ?? "";
                // END
            }
            set
            {
                // TODO: Check the column. Store value.
                line[Within(col, line.Length)] = value;
                // END
            }
        }
    }
}

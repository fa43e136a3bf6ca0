public class SparseMatrix(int rows, int cols)
{
    // TODO(add): Declare a place for the cells
    //   that are not zero.
    readonly Dictionary<(int, int), decimal> filled = [];
    // END

    public int Rows { get; } = rows;
    public int Cols { get; } = cols;

    public int StoredCells
    {
        get
        {
            // TODO: Return how many cells are stored.
            return filled.Count;
            // END
        }
    }

    public decimal this[int row, int col]
    {
        get
        {
            // TODO: Return the cell's value, or 0.
            var slot = Slot(row, col);
            return filled.GetValueOrDefault(slot);
            // END
        }
        set
        {
            // TODO: Store value, or free the cell on 0.
            var slot = Slot(row, col);
            if (value == 0) filled.Remove(slot);
            else filled[slot] = value;
            // END
        }
    }

    // TODO(add): Write a method that checks both
    //   coordinates, and makes one key of them.
    (int, int) Slot(int row, int col)
    {
        Require(row, Rows, nameof(row));
        Require(col, Cols, nameof(col));
        return (row, col);
    }

    static void Require(int at, int size, string axis)
    {
        if (at >= 0 && at < size) return;
        throw new ArgumentOutOfRangeException(axis, at,
            $"Must be from 0 to {size - 1}.");
    }
    // END
}

export class SparseMatrix {
  [cell: `${number},${number}`]: number;

  readonly rows: number;
  readonly cols: number;

  // TODO(add): Declare a place for the cells
  //   that are not zero.
  readonly #filled = new Map<string, number>();
  // END

  constructor(rows: number, cols: number) {
    this.rows = rows;
    this.cols = cols;

    // A partial proxy: `in`, `delete`, Object.keys
    // and JSON.stringify do not see the cells.
    return new Proxy(this, {
      get(matrix, key) {
        // TODO: For a cell, return its value, or 0.
        //   For any other key, return the member,
        //   which is Reflect.get(matrix, key).
        if (!isCell(key)) return Reflect.get(matrix, key);
        return matrix.#filled.get(matrix.#slot(key)) ?? 0;
        // END
      },
      set(matrix, key, value: number) {
        // TODO: Store value, or free the cell on 0.
        //   Then return true.
        if (!isCell(key)) return false;
        const slot = matrix.#slot(key);
        if (value === 0) matrix.#filled.delete(slot);
        else matrix.#filled.set(slot, value);
        return true;
        // END
      },
    });
  }

  get storedCells(): number {
    // TODO: Return how many cells are stored.
    return this.#filled.size;
    // END
  }

  // TODO(add): Write a method that checks both
  //   coordinates, and makes one key of them.
  #slot(cell: string): string {
    // A part that is missing becomes NaN.
    const [row = NaN, col = NaN] =
      cell.split(",").map(Number);
    const inside =
      Number.isInteger(row) && Number.isInteger(col) &&
      row >= 0 && row < this.rows &&
      col >= 0 && col < this.cols;
    // Number("") is 0, so "7," must not pass as "7,0".
    if (inside && cell === `${row},${col}`) return cell;
    throw new RangeError(`There is no cell ${cell}.`);
  }
  // END
}

// Tells a cell from the name of a member.
// "key is string" tells the compiler what true means.
function isCell(key: string | symbol): key is string {
  return typeof key === "string" && key.includes(",");
}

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

    return new Proxy(this, {
      get(matrix, key) {
        // TODO: For a cell, return its value, or 0.
        //   For any other key, return the member.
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
    // Digits only: no sign, no fraction and no NaN.
    if (/^\d+,\d+$/.test(cell)) {
      const [row, col] = cell.split(",").map(Number);
      const inside = row < this.rows && col < this.cols;
      if (inside) return `${row},${col}`;
    }
    throw new RangeError(`There is no cell ${cell}.`);
  }
  // END
}

// TODO(add): Write a function that tells a cell
//   from the name of a member.
function isCell(key: string | symbol): key is string {
  return typeof key === "string" && key.includes(",");
}
// END

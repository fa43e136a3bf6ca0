export interface Row {
  [col: number]: string;
}

export class Spreadsheet {
  readonly [row: number]: Row;
  readonly rows: number;
  readonly cols: number;

  constructor(rows: number, cols: number) {
    this.rows = rows;
    this.cols = cols;

    // An array of arrays: cells[1] is all of row 1.
    const cells = Array.from({ length: rows }, () =>
      new Array<string>(cols).fill(""),
    );

    // Partial proxies: `in`, `delete`, Object.keys
    // and JSON.stringify do not see rows or cells.
    return new Proxy(this, {
      get(target, key) {
        // TODO: For a number, check the row and return
        //   a view of it. Read any other key, such as
        //   "rows", from the target.
        if (!isNumber(key)) {
          return Reflect.get(target, key);
        }
        const line = cells[Number(key)];
        if (line !== undefined) return viewOf(line);
        throw new RangeError(`There is no row ${key}.`);
        // END
      },
      set(target, key, value) {
        // TODO: Refuse to replace a row.
        if (isNumber(key)) return false;
        return Reflect.set(target, key, value);
        // END
      },
    });
  }
}

// True for "2", "-1", "1.5" and "NaN", not for "rows".
// "key is string" tells the compiler what true means.
function isNumber(key: string | symbol): key is string {
  if (typeof key === "symbol") return false;
  return String(Number(key)) === key;
}

// TODO(add): Write a function that makes a Row: a
//   second Proxy, which checks the column on read
//   and on write. Add any helpers that you need.
function viewOf(line: string[]): Row {
  return new Proxy<Row>({}, {
    get(_, col) {
      if (!isNumber(col)) return undefined;
      return line[within(col, line.length)];
    },
    set(_, col, text: string) {
      if (!isNumber(col)) return false;
      line[within(col, line.length)] = text;
      return true;
    },
  });
}

function within(key: string, size: number): number {
  const n = Number(key);
  if (!Number.isInteger(n) || n < 0 || n >= size) {
    throw new RangeError(`Use 0 to ${size - 1}: ${key}`);
  }
  return n;
}
// END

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

    // TODO(add): Make room for the cells.
    const cells = Array.from({ length: rows }, () =>
      new Array<string>(cols).fill(""),
    );
    // END

    return new Proxy(this, {
      get(target, key) {
        // TODO: For a number, check the row and return
        //   a view of it. Read any other key, such as
        //   "rows", from the target.
        if (!isNumber(key)) {
          return Reflect.get(target, key);
        }
        return viewOf(cells[within(key, rows)]);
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

// True for "2", "-1", "1.5" and "NaN", not for "rows".
function isNumber(key: string | symbol): key is string {
  if (typeof key === "symbol") return false;
  return String(Number(key)) === key;
}

function within(key: string, size: number): number {
  const n = Number(key);
  if (!Number.isInteger(n) || n < 0 || n >= size) {
    throw new RangeError(`Use 0 to ${size - 1}: ${key}`);
  }
  return n;
}
// END

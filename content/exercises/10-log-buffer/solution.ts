export class LogBuffer {
  readonly [range: `${string}..${string}`]: string[];

  // Not #lines: in add and count, `this` is the proxy,
  // and a proxy does not have its target's # fields.
  private readonly lines: string[] = [];

  constructor() {
    // A partial proxy: `in` and `delete` do not see
    // ranges. Object.keys and JSON.stringify show
    // the field `lines`.
    return new Proxy(this, {
      get: (target, key) =>
        hasTwoDots(key)
          ? linesIn(target.lines, key)
          : Reflect.get(target, key),
      set(target, key, value) {
        // TODO: Refuse a write to a range. Pass any
        //   other write on to the target.
        if (hasTwoDots(key)) return false;
        return Reflect.set(target, key, value);
        // END
      },
    });
  }

  get count(): number {
    return this.lines.length;
  }

  add(line: string): void {
    // TODO: Store the line.
    this.lines.push(line);
    // END
  }
}

// "key is string" tells the compiler what true means.
function hasTwoDots(key: string | symbol): key is string {
  return typeof key === "string" && key.includes("..");
}

// Gives 12 for "12". Refuses "", "-1", "1.5" and "2x".
function wholeNumber(text: string): number {
  const isDigit = (c: string) => c >= "0" && c <= "9";
  if (text === "" || !text.split("").every(isDigit)) {
    throw new RangeError(`"${text}" is no position.`);
  }
  return Number(text);
}

function linesIn(
  lines: string[],
  range: string,
): string[] {
  // TODO: Return a copy of the lines in the range.
  //   Throw if the text is no range, or if the
  //   range does not fit.
  const dots = range.indexOf("..");
  const from = range.slice(0, dots);
  const to = range.slice(dots + 2);

  const position = (text: string): number =>
    text.startsWith("^")
      ? lines.length - wholeNumber(text.slice(1))
      : wholeNumber(text);
  const start = position(from === "" ? "0" : from);
  const end = position(to === "" ? "^0" : to);

  if (start < 0 || start > end || end > lines.length) {
    throw new RangeError(
      `${range} does not fit ${lines.length} lines.`,
    );
  }
  return lines.slice(start, end);
  // END
}

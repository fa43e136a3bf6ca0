export class LogBuffer {
  readonly [range: `${string}..${string}`]: string[];

  // Not #lines: in add and count, `this` is the proxy,
  // and a proxy does not have its target's # fields.
  private readonly lines: string[] = [];

  constructor() {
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

function linesIn(
  lines: string[],
  range: string,
): string[] {
  // TODO: Return a copy of the lines in the range.
  //   Throw if the text is no range, or if the
  //   range does not fit.
  const match = /^(\^?\d+)?\.\.(\^?\d+)?$/.exec(range);
  if (!match) throw new RangeError(`No range: ${range}`);

  const position = (text: string): number =>
    text.startsWith("^")
      ? lines.length - Number(text.slice(1))
      : Number(text);
  const start = position(match[1] ?? "0");
  const end = position(match[2] ?? "^0");

  if (start < 0 || start > end || end > lines.length) {
    throw new RangeError(
      `${range} does not fit ${lines.length} lines.`,
    );
  }
  return lines.slice(start, end);
  // END
}

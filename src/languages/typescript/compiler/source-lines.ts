const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** A segment's numbers. Each digit gives five bits, lowest first, and the lowest bit of all is the sign. */
function numbersOf(segment: string): number[] {
  return (segment.match(/[g-z\d+/]*[A-Za-f]/g) ?? []).map((digits) => {
    const bits = [...digits].reduceRight((sum, digit) => sum * 32 + (DIGITS.indexOf(digit) % 32), 0);
    return bits % 2 ? -(bits >> 1) : bits >> 1;
  });
}

/** Keeps of a source map's `mappings` only the places where the source's line changes. See `Unit.lines`. */
export function sourceLines(mappings: string): number[][] {
  let line = 1;
  return mappings.split(";").map((segments) => {
    const changes: number[] = [];
    let column = 0;
    for (const segment of segments.split(",")) {
      const [columns = 0, , lines] = numbersOf(segment);
      column += columns;
      if (lines === undefined) continue;
      line += lines;
      if (changes.at(-1) !== line) changes.push(column, line);
    }
    return changes;
  });
}

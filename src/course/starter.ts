// Cuts the learner's starter and the displayed reference from one solution, so that they cannot drift.

const OPEN = /^(\s*)\/\/ TODO(\(add\))?:(.*)$/;
const CONTINUED = /^\s*\/\/ {3}/;
const CLOSE = /^\s*\/\/ END\s*$/;

export interface Cut {
  reference: string;
  starter: string;
  starterLines: number[];
  faults: { line: number; message: string }[];
}

export function cutSolution(solution: string, placeholder: string): Cut {
  const reference: string[] = [];
  const starter: [text: string, line: number][] = [];
  const faults: Cut["faults"] = [];
  let region: { line: number; indent: string; throws: boolean; inComment: boolean } | undefined;
  let regions = 0;
  const unclosed = (line: number): number =>
    faults.push({ line, message: 'This TODO has no end. Add "// END" after the code that the learner writes.' });

  for (const [index, text] of solution.split("\n").entries()) {
    const line = index + 1;
    const [opens, indent = "", adds, task] = OPEN.exec(text) ?? [];
    if (opens) {
      if (region) unclosed(region.line);
      region = { line, indent, throws: !adds, inComment: true };
      regions++;
      starter.push([`${indent}// TODO:${task}`, line]);
    } else if (region?.inComment && CONTINUED.test(text)) {
      starter.push([text, line]);
    } else if (CLOSE.test(text)) {
      if (!region)
        faults.push({ line, message: 'This "// END" ends nothing. Add a "// TODO: …" line above it, or remove it.' });
      if (region?.throws) starter.push([region.indent + placeholder, region.line]);
      region = undefined;
    } else {
      reference.push(text);
      if (region) region.inComment = false;
      else starter.push([text, line]);
    }
  }
  if (region) unclosed(region.line);
  if (regions === 0) {
    faults.push({
      line: 1,
      message:
        'Nothing is left for the learner. Put "// TODO: what to do" and "// END" lines around the code that they write.',
    });
  }
  return {
    reference: reference.join("\n"),
    starter: starter.map(([text]) => text).join("\n"),
    starterLines: starter.map(([, line]) => line),
    faults,
  };
}

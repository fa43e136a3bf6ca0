// Puts what Roslyn and the runtime say into words for a learner.
import { sentence } from "../endings.ts";
import type { Diagnostic, Ending, Thrown } from "../protocol.ts";

const DESKTOP = "It works in a desktop .NET project.";
const NOT_OFFERED = /'(Net|Http|HttpClient|WebClient|Socket|Sockets|JavaScript|JSHost|JSImport|JSImportAttribute)'/;

/** Types that learners often name without their directive, by namespace. */
const NEEDS_USING = {
  "System.Text": /^StringBuilder$/,
  "System.Text.RegularExpressions": /^Regex$/,
  "System.Globalization": /^CultureInfo$/,
  "System.Diagnostics": /^(Stopwatch|Debug)$/,
  "System.Collections.Concurrent": /^Concurrent(Dictionary|Queue|Stack|Bag)\b/,
  "System.Collections.ObjectModel": /^ReadOnly(Dictionary|Collection)\b/,
  "System.Runtime.CompilerServices": /^IndexerName$/,
};

export function explainDiagnostic(diagnostic: Diagnostic): Diagnostic {
  const { code, message } = diagnostic;
  if (code === "LAB001") {
    return {
      ...diagnostic,
      message: `Code in the browser cannot use files, so '${message}' is not available. ${DESKTOP}`,
    };
  }
  const quoted = [...message.matchAll(/'(.+?)'/g)].map((match) => match[1] ?? "");
  const advice = /^CS0(103|234|246)$/.test(code) && adviseOnUnknownName(message, quoted);
  if (advice) return { ...diagnostic, message: `${sentence(message)} ${advice}` };
  const mismatch = explainMismatch(code, quoted);
  return mismatch ? { ...diagnostic, mismatch } : diagnostic;
}

function adviseOnUnknownName(message: string, [name = "", container = ""]: string[]): string | undefined {
  if (NOT_OFFERED.test(message)) return "Networking and JavaScript interop are not offered here.";
  if (/^System\b/.test(container))
    return "If the name is right, it is in a part of .NET that this course leaves out to load quickly, such as JSON or XML.";
  const [space] = Object.entries(NEEDS_USING).find(([, types]) => types.test(name)) ?? [];
  return space && `Add "using ${space};" at the top.`;
}

// Checks are compiled without the answer's private members, so to them "private" and "missing" are the same.
function explainMismatch(code: string, [first, second]: string[]): string | undefined {
  switch (code) {
    case "CS0103":
    case "CS0246":
      return `The type ${first} is missing or renamed.`;
    case "CS0426":
      return `The type ${second}.${first} is missing or renamed.`;
    case "CS0117":
    case "CS1061":
      return `The member ${first}.${second} is missing or renamed, or is not public.`;
    case "CS0021":
      return `The indexer of ${first} is missing, or is not public.`;
    case "CS0200":
    case "CS0272":
      return `The public setter of ${first} is missing.`;
    case "CS0154":
    case "CS0271":
      return `The public getter of ${first} is missing.`;
    case "CS0122":
      return `${first} is not public.`;
    default:
      return undefined;
  }
}

const UNSUPPORTED: readonly [RegExp, string][] = [
  [
    /ConsolePal|System\.Console\./,
    "Code in the browser has no keyboard or console window, so ReadLine, colours and the cursor cannot work. Put any input in a variable, and print with WriteLine.",
  ],
  [
    /Monitor|\.Wait|WaitHandle|get_Result|GetResult/,
    "Code in the browser has one thread, so a blocking wait (.Wait(), .Result, a lock that is held) could never end. Use await.",
  ],
  [/BeginInvoke/, "PlatformNotSupportedException was thrown: modern .NET has no BeginInvoke. Use tasks and await."],
  [/Thread/, "Code in the browser cannot start threads. Use tasks and await."],
];

export function explainException(type: string, message: string, stack: string): Thrown {
  const frames = [...stack.matchAll(/ in ([\w.-]+\.cs):(?:line )?(\d+)/g)].map((match) => ({
    file: match[1] ?? "",
    line: Number(match[2]),
  }));
  if (type === "NotImplementedException") return { kind: "unwritten", type, message, frames };
  if (type === "StackOverflowException") return { kind: "stack-overflow", type, message, frames };
  if (/^(File|Directory)NotFoundException$/.test(type) && /^\s*at (Interop|Microsoft\.Win32)/.test(stack)) {
    return { kind: "unsupported", type, message: `Code in the browser cannot use files. ${DESKTOP}`, frames };
  }
  if (type === "PlatformNotSupportedException") {
    const known = UNSUPPORTED.find(([pattern]) => pattern.test(stack))?.[1];
    return {
      kind: "unsupported",
      type,
      message: known ?? `${type} was thrown: .NET in the browser cannot do this.`,
      frames,
    };
  }
  return { kind: "exception", type, message, frames };
}

/** The runtime itself has ended. Its log is the only witness. */
export function explainDeath(error: unknown, log: string): Ending {
  const { name, message = String(error) } = (error ?? {}) as Partial<Error>;
  if (/StackOverflow|call stack size|too much recursion/i.test(log + message)) {
    return { kind: "threw", thrown: explainException("StackOverflowException", "", log) };
  }
  const unhandled = /Unhandled Exception:\s+(?:[\w.+]+[.+])?(\w+): (.*)/i.exec(log);
  if (unhandled) return { kind: "threw", thrown: explainException(unhandled[1] ?? "", unhandled[2] ?? "", log) };
  const calledExit = name === "ExitStatus" && !/error|assert|terminated/i.test(log);
  return calledExit ? { kind: "finished" } : { kind: "crashed", message };
}

import type { Diagnostic } from "../protocol.ts";

/** An error that checks expect also goes missing when their import has failed, and then says nothing of the answer. */
export function causesAmong(diagnostics: Diagnostic[]): Diagnostic[] {
  const causes = diagnostics.filter(({ code }) => code !== "TS2578");
  return causes.length > 0 ? causes : diagnostics;
}

/** Adds what to do, where the compiler only names one of our settings. */
export function withAdvice(code: number, message: string): string {
  if (code !== 1294) return message;
  return `${message} The code must run once its types are removed: use a union of strings for an enum, and a declared field for a parameter property.`;
}

/** What a compiler error in a demo or in checks says about the answer that they use. */
export function explainMismatch(code: number, message: string): string | undefined {
  const quoted = [...message.matchAll(/'(.+?)'/g)].map((match) => match[1] ?? "");
  switch (code) {
    case 2305:
    case 2724:
      return `The export ${quoted[1]} is missing or renamed.`;
    case 2459:
    case 2460:
    case 2614:
      return `${quoted[1]} is not exported under that name. Put "export" in front of it, with no "default".`;
    case 2339:
    case 2551:
      return `The member ${quoted[1]}.${quoted[0]} is missing or renamed.`;
    case 2341:
    case 2445:
      return `${quoted[1]}.${quoted[0]} is not public.`;
    case 7053:
      return `The index signature of ${quoted[2]} is missing, or takes another kind of key.`;
    case 2542:
      return `The index signature of ${quoted[0]} is readonly, but the exercise writes through it.`;
    case 2578:
      return 'Writing through a read-only indexer must be a type error, but "readonly" is missing from its signature.';
    default:
      return undefined;
  }
}

import type { Exercise } from "../course/course.ts";
import type { LanguageId } from "../languages/language.ts";

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"/g;
const DECLARATION = /\b(?:class|record|struct|interface|type|function)\s+(?:(?:class|struct)\s+)?(\w+)/g;

/** By pattern and not by compiler, since a file with errors must be recognised too. */
export function declaredTypes(text: string): Set<string> {
  return new Set([...text.replace(COMMENT_OR_STRING, " ").matchAll(DECLARATION)].map((match) => match[1] ?? ""));
}

/** The exercises whose types the text declares: all that it has in full, or else the nearest one. */
export function recognise(text: string, language: LanguageId, exercises: Exercise[]): Exercise[] {
  const declared = declaredTypes(text);
  const matches = exercises.map((exercise) => {
    const { starter, checks } = exercise.code[language];
    const [words, ownTypes] = [
      new Set(checks.text.replace(COMMENT_OR_STRING, " ").match(/\w+/g)),
      declaredTypes(checks.text),
    ];
    const given = [...declaredTypes(starter)];
    const needed = given.filter((name) => words.has(name) && !ownTypes.has(name));
    const isFull = needed.length > 0 && needed.every((name) => declared.has(name));
    // Helper functions, which start in lower case, have the same names in many exercises.
    return { exercise, isFull, shared: given.filter((name) => declared.has(name) && /^[A-Z]/.test(name)).length };
  });
  const full = matches.filter(({ isFull }) => isFull);
  if (full.length > 0) return full.map(({ exercise }) => exercise);
  const [best, second] = matches.toSorted((a, b) => b.shared - a.shared);
  return best && best.shared > (second?.shared ?? 0) ? [best.exercise] : [];
}

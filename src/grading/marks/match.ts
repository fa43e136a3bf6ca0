// Pairs the students who handed in with the people on a roster. It never chooses between two.
import type { Student } from "../row.ts";
import { plain } from "./headings.ts";
import type { Person } from "./roster.ts";

export interface Matching {
  pairs: Map<Student, Person>;
  /** Nobody on the roster fits. */
  unknown: Student[];
  /** Several people fit, or the one who does fits another student too. */
  unsure: Map<Student, Person[]>;
}

interface Fit {
  student: Student;
  people: Person[];
  isById: boolean;
}

// A spreadsheet drops the zeros in front of a number.
const comparable = (id: string): string => id.toLowerCase().replace(/^0+(?=\d+$)/, "");

export function matchStudents(students: Student[], people: Person[]): Matching {
  const ids = Map.groupBy(
    people.flatMap((person) => person.ids.map((id) => ({ person, ...id }))),
    ({ id }) => comparable(id),
  );
  const names = Map.groupBy(
    people.flatMap((person) => person.names.map((name) => ({ person, name }))),
    ({ name }) => name,
  );
  const withId = (id: string | null): NonNullable<ReturnType<typeof ids.get>> => (id && ids.get(comparable(id))) || [];
  const peopleOf = (found: { person: Person }[] = []): Person[] => [...new Set(found.map(({ person }) => person))];
  const sharesIds = students.some(({ id }) => withId(id).some(({ role }) => role === "systemId"));

  function fitOf(student: Student): Fit {
    const fit = (found: Person[], isById: boolean): Fit => ({ student, people: found, isById });
    // A folder may be named after a username or a number.
    const named = peopleOf([
      ...(names.get(plain(student.student)) ?? []),
      ...(student.id === null ? withId(student.student) : []),
    ]);
    const found = withId(student.id);
    const exact = found.filter(({ id }) => id === student.id);
    const byId = peopleOf(exact.length > 0 ? exact : found);
    const both = byId.filter((person) => named.includes(person));
    if (both.length > 0) return fit(both, true);
    // Brightspace's own number for one student may happen to be the school's number for another.
    if (found.length > 0) return fit(found.every(({ role }) => role === "schoolId") ? [...byId, ...named] : byId, true);
    // Where download and roster share their ids, a namesake with another id is another person.
    const mayBe = ({ ids: own }: Person): boolean => !own.some(({ role }) => role === "systemId");
    return fit(sharesIds && student.id !== null ? named.filter(mayBe) : named, false);
  }

  const fits = students.map(fitOf);
  const claims = Map.groupBy(fits, ({ people: [person, second] }) => (second ? undefined : person));
  const matching: Matching = { pairs: new Map(), unknown: [], unsure: new Map() };
  for (const fit of fits) {
    const [person, second] = fit.people;
    const isContested = (): boolean =>
      (claims.get(person) ?? []).some((other) => other !== fit && other.isById >= fit.isById);
    if (!person) matching.unknown.push(fit.student);
    else if (second || isContested()) matching.unsure.set(fit.student, fit.people);
    else matching.pairs.set(fit.student, person);
  }
  return matching;
}

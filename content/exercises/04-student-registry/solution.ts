export interface Student {
  rollNo: string;
  name: string;
}

interface ByRoll {
  readonly [rollNo: string]: Student | undefined;
}

export class StudentRegistry {
  readonly #students: Student[] = [];

  add(student: Student): void {
    this.#students.push(student);
  }

  // A partial proxy: `in`, `delete`, Object.keys
  // and JSON.stringify do not see the students.
  readonly byRoll = new Proxy<ByRoll>({}, {
    get: (_, rollNo) => {
      if (typeof rollNo === "symbol") return undefined;
      // TODO: Refuse a blank roll number. Return the
      //   first student who matches, or undefined.
      const wanted = normalise(rollNo);
      if (wanted === "") {
        throw new TypeError("Blank roll number.");
      }
      return this.#students.find(
        (each) => normalise(each.rollNo) === wanted,
      );
      // END
    },
    // TODO(add): Refuse every write.
    set: () => {
      throw new TypeError("Use add() for a student.");
    },
    // END
  });
}

// TODO(add): Add any helper that you need.
function normalise(rollNo: string): string {
  return rollNo.trim().toUpperCase();
}
// END

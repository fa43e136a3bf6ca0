export class NewTally {
  [word: string]: number;

  constructor() {
    const counts = new Map<string, number>();

    return new Proxy(this, {
      get(_, word) {
        if (typeof word === "symbol") return undefined;
        // TODO: Return the count, or 0.
        return counts.get(word) ?? 0;
        // END
      },
      set(_, word, count: number) {
        if (typeof word === "symbol") return false;
        // TODO: Store the count, and return true.
        counts.set(word, count);
        return true;
        // END
      },
    });
  }
}

export class Bookshelf {
  readonly #titles = ["Emma", "Dune", "Heidi"];

  get(i: number): string {
    // TODO: Return the title at position i,
    //   or throw if there is no such position.
    const title = this.#titles[i];
    if (title !== undefined) return title;
    throw new RangeError(`No book at ${i}`);
    // END
  }

  set(i: number, value: string): void {
    // TODO: Store value at position i,
    //   or throw if there is no such position.
    if (this.#titles[i] === undefined) {
      throw new RangeError(`No book at ${i}`);
    }
    this.#titles[i] = value;
    // END
  }
}

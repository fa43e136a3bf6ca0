export class LotteryTicket {
  readonly #numbers = [23, 4, 17];

  change(i: number, value: number): void {
    if (this.#numbers[i] === undefined) {
      throw new RangeError(`No number at ${i}`);
    }
    this.#numbers[i] = value;
  }

  get numbers(): readonly number[] {
    // TODO: Return a live, read-only view.
    return this.#numbers;
    // END
  }

  copyNumbers(): number[] {
    // TODO: Return a copy.
    return [...this.#numbers];
    // END
  }
}

export class BakeryCounter extends EventTarget {
  readonly #counts = new Map<string, number>();

  get(item: string): number {
    return this.#counts.get(item) ?? 0;
  }

  set(item: string, value: number): void {
    // TODO: Store the count. Dispatch "soldout"
    //   if the item has just sold out.
    const before = this.get(item);
    this.#counts.set(item, value);
    if (before > 0 && value === 0) {
      this.dispatchEvent(
        new CustomEvent("soldout", { detail: item }),
      );
    }
    // END
  }
}

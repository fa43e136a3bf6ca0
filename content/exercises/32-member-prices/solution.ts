export class CinemaPrices {
  readonly #prices = new Map<string, number>();

  setPrice(film: string, price: number): void {
    this.#prices.set(film, price);
  }

  get(film: string): number {
    const price = this.#prices.get(film);
    if (price !== undefined) return price;
    throw new Error(`No price for ${film}`);
  }
}

export class MemberPrices extends CinemaPrices {
  // TODO(add): Give members their own get method.
  override get(film: string): number {
    return Math.max(super.get(film) - 2, 0);
  }
  // END
}

export class DialCodes {
  readonly #codes = new Map<string, number>();

  get(country: string): number {
    // TODO: Return the country's code, or throw
    //   if there is no such country.
    const key = normalise(country);
    const code = this.#codes.get(key);
    if (code !== undefined) return code;
    throw new Error(`No code for ${country}`);
    // END
  }

  set(country: string, code: number): void {
    this.#codes.set(normalise(country), code);
  }
}

function normalise(country: string): string {
  // TODO: Refuse a blank name. Trim any other,
  //   and upper-case it.
  const key = country.trim().toUpperCase();
  if (key === "") throw new TypeError("Blank country");
  return key;
  // END
}

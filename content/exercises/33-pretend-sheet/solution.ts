export interface PretendCell {
  value?: unknown;
}

// The addresses that the tested code uses.
type PretendRanges = Readonly<
  Record<"A1" | "A2" | "B1" | "B2", PretendCell>
>;

export class PretendSheet {
  readonly #cells = new Map<string, PretendCell>();

  getRange(address: string): PretendCell {
    // TODO: Return the cell at this address.
    //   Create and keep it if it is new.
    const cell = this.#cells.get(address) ?? {};
    this.#cells.set(address, cell);
    return cell;
    // END
  }

  // Leaves out `in`, `delete` and listing the keys.
  readonly range = new Proxy({} as PretendRanges, {
    get: (_, address) => {
      if (typeof address === "symbol") return undefined;
      // TODO: Return the sheet's cell.
      return this.getRange(address);
      // END
    },
    set: () => false,
  });
}

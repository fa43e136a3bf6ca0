type FriendCounts = Record<string, number>;

export class PartyList {
  readonly #counts = new Map<string, number>();

  // Leaves out listing the keys.
  readonly friends = new Proxy<FriendCounts>({}, {
    get: (_, name) => {
      if (typeof name === "symbol") return undefined;
      return this.#counts.get(keyOf(name)) ?? 0;
    },
    set: (_, name, count: number) => {
      if (typeof name === "symbol") return false;
      this.#counts.set(keyOf(name), count);
      return true;
    },
    has: (_, name) => {
      if (typeof name === "symbol") return false;
      // TODO: Return whether the guest is on the list.
      return this.#counts.has(keyOf(name));
      // END
    },
    deleteProperty: (_, name) => {
      if (typeof name === "symbol") return false;
      // TODO: Take the guest off the list.
      //   Then return true, even if the name
      //   was not there.
      this.#counts.delete(keyOf(name));
      return true;
      // END
    },
  });
}

function keyOf(name: string): string {
  return name.toUpperCase();
}

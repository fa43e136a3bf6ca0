type HotelRooms = { [room: number]: string };

export class HotelDesk {
  readonly #guests = new Map<number, string>();

  isTaken(room: number): boolean {
    return this.#guests.has(room);
  }

  // Leaves out `in`, `delete` and listing the keys.
  readonly rooms = new Proxy<HotelRooms>({}, {
    get: (_, key) => {
      if (typeof key === "symbol") return undefined;
      // TODO: Return the guest's name, or "free".
      //   The key is text, such as "101".
      return this.#guests.get(Number(key)) ?? "free";
      // END
    },
    set: (_, key, value: string) => {
      if (typeof key === "symbol") return false;
      // TODO: Store value as the room's guest.
      //   Then accept the write.
      this.#guests.set(Number(key), value);
      return true;
      // END
    },
  });
}

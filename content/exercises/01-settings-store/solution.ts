type ByKey = { [key: string]: string };
type ByIndex = { readonly [index: number]: string };
type SettingsView = { readonly [key: string]: string };

export class SettingsStore {
  // The values, in the order they were added.
  readonly #settings: string[] = [];

  // For each folded key, where its value is.
  readonly #positions = new Map<string, number>();

  readonly byKey = new Proxy<ByKey>({}, {
    get: (_, key) => {
      if (typeof key === "symbol") return undefined;
      // TODO: Return the key's value, or throw
      //   if there is no such key.
      const at = this.#positions.get(fold(key));
      if (at !== undefined) return this.#settings[at];
      throw new Error(`No setting is called '${key}'.`);
      // END
    },
    set: (_, key, value: string) => {
      if (typeof key === "symbol") return false;
      // TODO: Add value at the end for a new key.
      //   Replace the value of a known one.
      //   Then return true.
      const folded = fold(key);
      const end = this.#settings.length;
      const at = this.#positions.get(folded) ?? end;
      this.#positions.set(folded, at);
      this.#settings[at] = value;
      return true;
      // END
    },
  });

  readonly byIndex = new Proxy<ByIndex>({}, {
    get: (_, index) => {
      if (typeof index === "symbol") return undefined;
      // TODO: Return the value at this position.
      //   The position arrives as text, such as "0".
      const setting = this.#settings[Number(index)];
      if (setting !== undefined) return setting;
      throw new RangeError(`No setting at ${index}.`);
      // END
    },
    set: () => {
      // TODO: Refuse every write.
      throw new TypeError("Set a setting by its key.");
      // END
    },
  });

  readOnly(): SettingsView {
    // TODO: Return a live view that refuses writes.
    return new Proxy(this.byKey, { set: () => false });
    // END
  }
}

function fold(key: string): string {
  // TODO: Refuse a blank key. Give any other
  //   one spelling, whatever its letter case.
  const folded = key.toUpperCase();
  if (folded.trim() !== "") return folded;
  throw new TypeError("Blank setting.");
  // END
}

type ByKey = { [key: string]: string };
type ByIndex = { readonly [index: number]: string };
type SettingsView = { readonly [key: string]: string };

export class SettingsStore {
  // The values, in the order they were added.
  readonly #settings: string[] = [];

  // For each normalised key, where its value is.
  readonly #positions = new Map<string, number>();

  // Partial proxies: `in`, `delete` and Object.keys do
  // not see the settings. `await` and JSON.stringify
  // read a key that is missing, and so they throw.
  readonly byKey = new Proxy<ByKey>({}, {
    get: (_, key) => {
      if (typeof key === "symbol") return undefined;
      const id = normalise(key);
      // TODO: Find id in this.#positions, and return
      //   the setting at that position. If id is not
      //   there, throw an Error that names the key.
      const at = this.#positions.get(id);
      if (at !== undefined) return this.#settings[at];
      throw new Error(`No setting is called '${key}'.`);
      // END
    },
    set: (_, key, value: string) => {
      if (typeof key === "symbol") return false;
      const id = normalise(key);
      // TODO: If id is new, note its position, and add
      //   value at the end of this.#settings. If it is
      //   known, replace its setting. Then return true.
      const end = this.#settings.length;
      const at = this.#positions.get(id) ?? end;
      this.#positions.set(id, at);
      this.#settings[at] = value;
      return true;
      // END
    },
  });

  readonly byIndex = new Proxy<ByIndex>({}, {
    get: (_, index) => {
      if (typeof index === "symbol") return undefined;
      const at = Number(index); // From "0" to 0.
      // TODO: Return the setting at this position.
      //   If there is none, throw RangeError.
      const setting = this.#settings[at];
      if (setting !== undefined) return setting;
      throw new RangeError(`No setting at ${index}.`);
      // END
    },
    set: () => {
      throw new TypeError("Set a setting by its key.");
    },
  });

  readOnly(): SettingsView {
    // TODO: Return a Proxy around this.byKey,
    //   with a set trap that refuses every write.
    return new Proxy(this.byKey, { set: () => false });
    // END
  }
}

function normalise(key: string): string {
  if (key.trim() !== "") return key.toUpperCase();
  throw new TypeError("Blank setting.");
}

export interface AuditEntry {
  readonly action: "GET" | "SET";
  readonly key: string;
  readonly valueLen: number;
  readonly label: string;
  readonly at: Date;
}

export class AuditedStore {
  readonly label: string;
  readonly values: { [key: string]: string | undefined };
  readonly #log: AuditEntry[] = [];
  readonly #secrets = new Map<string, string>();

  // TODO(add): Add any helpers that you need.
  static readonly #maxLength = 50;

  #trimmed(typed: string): string {
    const key = typed.trim();
    if (key === "") throw new TypeError("Blank key.");
    return key;
  }

  #note(
    action: AuditEntry["action"],
    key: string,
    value: string | undefined,
  ): void {
    this.#log.push({
      action,
      key,
      valueLen: value?.length ?? 0,
      label: this.label,
      at: new Date(),
    });
  }
  // END

  constructor(label: string) {
    this.label = label;
    // A partial proxy: `in`, `delete`, Object.keys
    // and JSON.stringify do not see the values.
    // `await` and JSON.stringify are logged as reads.
    // In an arrow function, `this` is still the store.
    this.values = new Proxy({}, {
      get: (_, typed) => {
        if (typeof typed === "symbol") return undefined;
        // TODO: Log the read. Return the value, or
        //   undefined.
        const key = this.#trimmed(typed);
        const slot = key.toUpperCase();
        const found = this.#secrets.get(slot);
        this.#note("GET", key, found);
        return found;
        // END
      },
      set: (_, typed, value: string | undefined) => {
        if (typeof typed === "symbol") return false;
        // TODO: Store the value, or remove on
        //   undefined, and log the write. Refuse a
        //   long value. Then return true.
        const key = this.#trimmed(typed);
        const slot = key.toUpperCase();
        const max = AuditedStore.#maxLength;
        if (value === undefined) {
          this.#secrets.delete(slot);
        } else if (value.length > max) {
          throw new RangeError(`The limit is ${max}.`);
        } else {
          this.#secrets.set(slot, value);
        }
        this.#note("SET", key, value);
        return true;
        // END
      },
    });
  }

  get audit(): readonly AuditEntry[] {
    return [...this.#log];
  }
}

export interface ConfigSection {
  [key: string]: string;
}

export class ConfigStore {
  readonly [section: string]: ConfigSection;

  constructor() {
    const sections = new Map<string, ConfigSection>();

    // Partial proxies: `in`, `delete`, Object.keys
    // and JSON.stringify do not see the entries.
    // `await` and JSON.stringify create a section.
    return new Proxy(this, {
      get(_, section) {
        if (typeof section === "symbol") return undefined;
        // TODO: Return the section. If it is
        //   missing, create it and keep it.
        const id = normalise(section);
        const kept = sections.get(id) ?? createSection();
        sections.set(id, kept);
        return kept;
        // END
      },
      // TODO(add): Refuse to replace a section.
      set() {
        throw new TypeError("Set a key, not a section.");
      },
      // END
    });
  }
}

function createSection(): ConfigSection {
  const options = new Map<string, string>();

  // TODO: Return a Proxy whose brackets read and
  //   store the values in options.
  return new Proxy<ConfigSection>({}, {
    get(_, entry) {
      if (typeof entry === "symbol") return undefined;
      return options.get(normalise(entry)) ?? "";
    },
    set(_, entry, value: string) {
      if (typeof entry === "symbol") return false;
      options.set(normalise(entry), value);
      return true;
    },
  });
  // END
}

function normalise(name: string): string {
  // TODO: Refuse a blank section name or key.
  //   Tidy any other, and upper-case it.
  const tidy = name.trim().replace(/ +/g, " ");
  if (tidy === "") throw new TypeError("Blank name.");
  return tidy.toUpperCase();
  // END
}

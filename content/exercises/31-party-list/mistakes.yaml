- mistake: Takes a stored 0 for a missing guest
  check: 1. A guest who comes alone is on the list
  csharp: { find: counts.ContainsKey(Key(name)), replace: "this[name] > 0" }

- mistake: Returns what the Map's delete gave, which is false for a missing name
  check: 2. Removing a missing name is no error
  typescript:
    find: "this.#counts.delete(keyOf(name));\n      return true;"
    replace: return this.#counts.delete(keyOf(name));

- mistake: Creates a cell and does not keep it
  check: 2. Each cell keeps its own value
  csharp:
    find: "cells.TryAdd(address, new PretendCell());\n        return cells[address];"
    replace: return cells.GetValueOrDefault(address) ?? new();
  typescript: { find: "this.#cells.set(address, cell);", replace: "" }

- mistake: Works out the key twice, once to read and once to write
  check: 2. One tip uses one turn
  csharp: { find: += amount, replace: "= this[NextWaiter()] + amount" }
  typescript: { find: this.get(waiter), replace: "this.get(this.#nextWaiter())" }

- mistake: Gives out the ticket's own array as the copy
  check: 3. Writing to a copy leaves the ticket alone
  csharp: { find: "[.. numbers]", replace: numbers }
  typescript: { find: "[...this.#numbers]", replace: "this.#numbers" }

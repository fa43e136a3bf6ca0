- mistake: Gives the helper a copy of the words
  check: 3. A kept helper finds later words
  csharp: { find: WordLookup(toEnglish), replace: WordLookup(new(toEnglish)) }
  typescript: { find: "wordLookup(this.#toEnglish)", replace: "wordLookup(new Map(this.#toEnglish))" }

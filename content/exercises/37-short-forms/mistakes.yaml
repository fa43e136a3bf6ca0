- mistake: Lets adding overwrite, as setting does
  check: 3. Adding a key twice throws
  csharp: { find: "words.Add(key, word)", replace: "words[key] = word" }
  typescript: { find: "this.#words.has(key)", replace: "false" }

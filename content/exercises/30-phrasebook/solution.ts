export interface WordLookup {
  readonly [word: string]: string | undefined;
}

export class Phrasebook {
  readonly #toFrench = new Map<string, string>();
  readonly #toEnglish = new Map<string, string>();

  add(english: string, french: string): void {
    this.#toFrench.set(english, french);
    this.#toEnglish.set(french, english);
  }

  get french(): WordLookup {
    return wordLookup(this.#toFrench);
  }

  get english(): WordLookup {
    // TODO: Return a helper that gives English.
    return wordLookup(this.#toEnglish);
    // END
  }
}

// Leaves out `in`, `delete` and listing the keys.
function wordLookup(words: Map<string, string>) {
  return new Proxy<WordLookup>({}, {
    get(_, word) {
      if (typeof word === "symbol") return undefined;
      // TODO: Return the translation, or undefined.
      return words.get(word);
      // END
    },
    set: () => false,
  });
}

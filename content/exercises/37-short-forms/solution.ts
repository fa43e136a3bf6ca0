export class ShortForms {
  readonly #words = new Map<string, string>();

  get(key: string): string {
    return this.#words.get(key) ?? key;
  }

  set(key: string, word: string): ShortForms {
    // TODO: Store word. Overwrite a known key.
    this.#words.set(key, word);
    return this;
    // END
  }

  add(key: string, word: string): ShortForms {
    // TODO: Store word. Refuse a known key.
    if (this.#words.has(key)) {
      throw new TypeError(`${key} is there twice`);
    }
    return this.set(key, word);
    // END
  }
}

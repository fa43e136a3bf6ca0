export type WordTest = (word: string) => boolean;

export class WordFinder {
  readonly #words: string[];

  constructor(words: string[]) {
    this.#words = words;
  }

  where(test: WordTest): string[] {
    // TODO: Return the words that pass the test.
    return this.#words.filter(test);
    // END
  }

  static ofLength(letters: number): WordTest {
    // TODO: Return a test for words of this length.
    return (word) => word.length === letters;
    // END
  }
}

import { WordFinder } from "./solution.ts";

const finder = new WordFinder(["cat", "goat", "owl"]);
show(finder.where((word) => word.endsWith("t")));
show(finder.where(WordFinder.ofLength(3)));

function show(found: string[]): void {
  console.log(found.join(", "));
}

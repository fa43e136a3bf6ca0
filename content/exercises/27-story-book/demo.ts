import { StoryBook } from "./solution.ts";

const book = new StoryBook();
book.add("The storm");
book.add("The island");
for (const title of book) console.log(title);

import { Phrasebook } from "./solution.ts";

const book = new Phrasebook();
book.add("bread", "pain");
book.add("pain", "douleur");
console.log(book.french["pain"]);
console.log(book.english["pain"]);

import { Bookshelf } from "./solution.ts";

const shelf = new Bookshelf();
console.log(shelf.get(0));
shelf.set(1, "Kim");
console.log(shelf.get(1));

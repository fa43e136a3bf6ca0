import { ChatHistory } from "./solution.ts";

const chat = new ChatHistory(["Hi", "Lunch?", "See you"]);
console.log(chat.at(-1));
console.log(chat.last(2).join(" / "));

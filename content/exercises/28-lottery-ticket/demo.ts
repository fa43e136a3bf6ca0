import { LotteryTicket } from "./solution.ts";

const ticket = new LotteryTicket();
const view = ticket.numbers;
const copy = ticket.copyNumbers();
ticket.change(0, 9);
console.log(`view: ${view.join(" ")}`);
console.log(`copy: ${copy.join(" ")}`);

import { FareTable, TicketOffice } from "./solution.ts";

const fares = new FareTable();
fares.set("Skye", 500);
const office = new TicketOffice(fares);
console.log(`2 people: ${office.total("Skye", 2)}`);
console.log(`5 people: ${office.total("Skye", 5)}`);

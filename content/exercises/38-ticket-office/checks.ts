import { check, equal } from "./harness.ts";
import { FareTable, TicketOffice } from "./solution.ts";

check("1. Each person pays the island's fare", () => {
  const fares = new FareTable();
  fares.set("Skye", 500);
  fares.set("Mull", 320);
  const office = new TicketOffice(fares);
  equal(() => office.total("Skye", 1), 500);
  equal(() => office.total("Mull", 3), 960);
});

check("2. One person in a group travels free", () => {
  const fares = new FareTable();
  fares.set("Skye", 500);
  const office = new TicketOffice(fares);
  equal(() => office.total("Skye", 4), 1500);
  equal(() => office.total("Skye", 9), 4000);
});

check("3. A new fare is used at once", () => {
  const fares = new FareTable();
  fares.set("Skye", 500);
  const office = new TicketOffice(fares);
  equal(() => office.total("Skye", 2), 1000);
  fares.set("Skye", 600);
  equal(() => office.total("Skye", 2), 1200);
});

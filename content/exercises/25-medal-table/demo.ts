import { MedalTable } from "./solution.ts";

const table = new MedalTable();
for (const text of ["gold", "tin", "gold"]) {
  if (!table.award(text)) {
    console.log(`${text} is no medal`);
  }
}
console.log(`gold: ${table.get("gold")}`);

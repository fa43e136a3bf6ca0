import { NewTally } from "./solution.ts";

const tally = new NewTally();
tally["tea"] = 2;
tally["tea"] += 1;
console.log(`tea: ${tally["tea"]}`);
console.log(`jam: ${tally["jam"]}`);

import { ClinicQueue } from "./solution.ts";

const queue = new ClinicQueue();
const view = queue.view();
queue.join("Ana");
queue.join("Ben");
console.log(`Next: ${view.nameAt(0)}`);
console.log(`Ben is in place ${view.placeOf("Ben")}`);

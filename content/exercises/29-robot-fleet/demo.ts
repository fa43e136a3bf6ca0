import { RobotFleet } from "./solution.ts";

const fleet = new RobotFleet();
fleet.move(0);

const copy = fleet.get(0);
copy.x = 99;
console.log(`copy: ${copy.x}`);
console.log(`robot: ${fleet.get(0).x}`);

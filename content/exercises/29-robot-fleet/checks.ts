import { check, equal } from "./harness.ts";
import { RobotFleet } from "./solution.ts";

check("1. Each robot has its spot", () => {
  const fleet = new RobotFleet();
  equal(() => fleet.get(0).x, 0);
  equal(() => fleet.get(1).x, 10);
});

check("2. Changing a copy moves no robot", () => {
  const fleet = new RobotFleet();
  const copy = fleet.get(1);
  copy.x = 99;
  equal(() => fleet.get(1).x, 10);
});

check("3. A move is kept", () => {
  const fleet = new RobotFleet();
  fleet.move(0);
  fleet.move(0);
  equal(() => fleet.get(0).x, 2);
});

check("3. Only one robot moves", () => {
  const fleet = new RobotFleet();
  fleet.move(1);
  equal(() => fleet.get(0).x, 0);
  equal(() => fleet.get(1).x, 11);
});

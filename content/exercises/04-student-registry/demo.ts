import { StudentRegistry } from "./solution.ts";

const registry = new StudentRegistry();
registry.add({ rollNo: " cs-101 ", name: "Asha" });
registry.add({ rollNo: "CS-101", name: "Bruno" });
registry.add({ rollNo: "αβ/7!", name: "Eleni" });

show("CS-101");
show("  ΑΒ/7! ");
show(" cs- 101 ✅ ");
show("ee-202");

registry.add({ rollNo: "EE-202", name: "Chen" });
console.log("After adding:");
show("ee-202");

try {
  show("   ");
} catch (error) {
  if (!(error instanceof TypeError)) throw error;
  console.log("A blank roll number is refused.");
}

function show(rollNo: string): void {
  const student = registry.byRoll[rollNo];
  const who = student?.name ?? "not found";
  console.log(`[${rollNo}] ${who}`);
}

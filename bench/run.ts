// Prints the tables of docs/performance.md, which also gives the method.
import { Command, Option } from "commander";
import { cpus, totalmem } from "node:os";
import { measureCommands } from "./commands.ts";
import { measureGrading } from "./grading.ts";
import { measureReading } from "./reading.ts";

const PARTS = { reading: measureReading, commands: measureCommands, grading: measureGrading };

const { only = Object.keys(PARTS) } = new Command("npm run bench --")
  .addOption(new Option("--only <parts...>", "measure just these").choices(Object.keys(PARTS)))
  .parse()
  .opts<{ only?: string[] }>();

const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus().length} cores of ${cpus()[0]?.model}, ${memory} GB, ${process.platform}, Node ${process.versions.node}\n`,
);
for (const [name, measure] of Object.entries(PARTS)) if (only.includes(name)) await measure();

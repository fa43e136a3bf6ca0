// Makes the packs that builds publish, or each of the first builds, side by side, would compress them.
import { prepareEngines, smallest } from "../../src/languages/node/engines.ts";

export async function preparePacks() {
  const engines = await prepareEngines(console.error);
  for (const engine of Object.values(engines)) await smallest(engine, console.error);
  return engines;
}

if (import.meta.main) await preparePacks();

import { TipJar } from "./solution.ts";

const jar = new TipJar();
jar.tip(5);
jar.tip(3);
jar.tip(4);
console.log(`Ana: ${jar.get("Ana")}`);
console.log(`Ben: ${jar.get("Ben")}`);

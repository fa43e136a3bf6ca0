import { CinemaPrices, MemberPrices } from "./solution.ts";

const prices: CinemaPrices = new MemberPrices();
prices.setPrice("Up", 9);
console.log(`Members pay ${prices.get("Up")}`);

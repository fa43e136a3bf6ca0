import { BakeryCounter } from "./solution.ts";

const counter = new BakeryCounter();
counter.addEventListener("soldout", (e) => {
  if (!(e instanceof CustomEvent)) return;
  console.log(`Bake more ${e.detail}`);
});

counter.set("rye", 2);
counter.set("rye", 0);
counter.set("rye", 0);

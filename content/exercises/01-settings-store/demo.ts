import { SettingsStore } from "./solution.ts";

const store = new SettingsStore();
const view = store.readOnly();

store.byKey["Theme"] = "light";
store.byKey["Γλώσσα!"] = "Greek";
store.byKey[" mood 😀 "] = "sunny";
store.byKey["0"] = "zero";
store.byKey["THEME"] = "dark";

show("theme");
show("γλώσσα!");
show(" MOOD 😀 ");
show("mood 😀");
show("0");

console.log(`Position 0: ${store.byIndex[0]}`);
console.log(`Position 3: ${store.byIndex[3]}`);
try {
  console.log(store.byIndex[4]);
} catch (error) {
  if (!(error instanceof RangeError)) throw error;
  console.log("There is no position 4.");
}

function show(key: string): void {
  try {
    console.log(`[${key}] ${view[key]}`);
  } catch (error) {
    // A missing key is named in the message.
    const message = String(error).toLowerCase();
    if (!message.includes(key.toLowerCase())) throw error;
    console.log(`[${key}] not found`);
  }
}

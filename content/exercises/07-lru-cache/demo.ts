import { LruCache } from "./solution.ts";

const cache = new LruCache(2);
cache[" Oslo "] = "snow";
cache["Αθήνα"] = "sun";
show("oslo");

console.log("Adding a third city:");
cache["New York!"] = "rain";
show(" αθήνα ");
show("OSLO");
show("new york!");
show("new  york! ✅");

console.log("Removing one city, then adding one:");
cache["NEW YORK! "] = undefined;
cache["lima"] = "fog";
show("Oslo");
show("Lima");

function show(city: string): void {
  const forecast = cache[city] ?? "miss";
  console.log(`[${city}] ${forecast}`);
}

import { AddressBook } from "./solution.ts";

const book = new AddressBook();
pageOf(" New  Delhi ")["110 001"] = {
  city: "New Delhi",
  pincode: "110001",
  line1: "4 Market Road",
};
pageOf("Αθήνα 😀!")["011"] = {
  city: "Αθήνα 😀!",
  pincode: "011",
  line1: "9 Harbour Lane",
};

show("new delhi", "110001");
show("NEW   DELHI", " 11 00 01 ");
show("Pune", "110001");
show(" αθήνα  😀! ", "0 1 1");
show("αθήνα 😀!", "11");

pageOf("new delhi")["110001"] = undefined;
console.log("After removing:");
show("New Delhi", "110001");

try {
  show("Pune", "   ");
} catch (error) {
  if (!(error instanceof TypeError)) throw error;
  console.log("A blank pincode is refused.");
}

// Every city has a page. But a compiler with
// noUncheckedIndexedAccess cannot know that.
function pageOf(city: string) {
  const page = book[city];
  if (page !== undefined) return page;
  throw new Error(`book["${city}"] is undefined.`);
}

function show(city: string, pincode: string): void {
  const line = pageOf(city)[pincode]?.line1 ?? "not found";
  console.log(`[${city}] [${pincode}] ${line}`);
}

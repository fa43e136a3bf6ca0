import { ShortForms } from "./solution.ts";

const bySet = new ShortForms()
  .set("m", "metre")
  .set("m", "minute");
console.log(bySet.get("m"));

const byAdd = new ShortForms()
  .add("km", "kilometre")
  .add("h", "hour");
console.log(byAdd.get("h"));

import { PretendSheet } from "./solution.ts";

const sheet = new PretendSheet();
sheet.range["A1"].value = 20;
console.log(sheet.getRange("A1").value);

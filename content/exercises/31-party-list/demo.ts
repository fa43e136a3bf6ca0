import { PartyList } from "./solution.ts";

const party = new PartyList();
party.friends["Ana"] = 0;
party.friends["Ben"] = 2;
delete party.friends["BEN"];

if ("ana" in party.friends) console.log("Ana is coming");
if (!("Ben" in party.friends)) console.log("Ben is not");

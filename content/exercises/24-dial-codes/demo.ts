import { DialCodes } from "./solution.ts";

const codes = new DialCodes();
codes.set("India", 91);
codes.set(" greece ", 30);
console.log(codes.get(" INDIA "));
console.log(codes.get("Greece"));

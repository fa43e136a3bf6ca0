import { ConfigStore } from "./solution.ts";

const config = new ConfigStore();
config[" Mail  Server "]["Host"] = "smtp.example.com";
config["ΑΒ!"]["mood 😀"] = "sunny";

show("mail server", " HOST ");
show("αβ!", "MOOD   😀");
show("mailserver", "host");
show("mail server", " ho st ✅ ");
show("αβ!", "host");

const cache = config["Cache"];
config[" CACHE "]["size"] = "64";
console.log(`Kept section: ${cache["Size"]}`);

try {
  show("   ", "host");
} catch (error) {
  if (!(error instanceof TypeError)) throw error;
  console.log("A blank name is refused.");
}

function show(section: string, key: string): void {
  const text = config[section][key];
  console.log(`[${section}] [${key}] '${text}'`);
}

import { ConfigStore } from "./solution.ts";

const config = new ConfigStore();
sectionOf(" Mail  Server ")["Host"] = "smtp.example.com";
sectionOf("ΑΒ!")["mood 😀"] = "sunny";

show("mail server", " HOST ");
show("αβ!", "MOOD   😀");
show("mailserver", "host");
show("mail server", " ho st ✅ ");
show("αβ!", "host");

const cache = sectionOf("Cache");
sectionOf(" CACHE ")["size"] = "64";
console.log(`Kept section: ${cache["Size"]}`);

try {
  show("   ", "host");
} catch (error) {
  if (!(error instanceof TypeError)) throw error;
  console.log("A blank name is refused.");
}

// Every name gives a section. But a compiler with
// noUncheckedIndexedAccess cannot know that.
function sectionOf(name: string) {
  const section = config[name];
  if (section !== undefined) return section;
  throw new Error(`config["${name}"] is undefined.`);
}

function show(section: string, key: string): void {
  const text = sectionOf(section)[key];
  console.log(`[${section}] [${key}] '${text}'`);
}

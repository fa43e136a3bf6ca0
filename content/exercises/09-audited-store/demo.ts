import { AuditedStore } from "./solution.ts";

const store = new AuditedStore("payments");
store.values["  Api Key! "] = "s3cret😀";
show("API key!");
show(" α/β ");

store.values["api key!"] += "-2";

try {
  store.values["Api Key!"] = "x".repeat(51);
} catch (error) {
  if (!(error instanceof RangeError)) throw error;
  console.log("A value of length 51 is refused.");
}

store.values["API KEY!"] = undefined;

for (const entry of store.audit) {
  const { action, key, valueLen, label } = entry;
  console.log(`${label}: ${action} [${key}] ${valueLen}`);
}

function show(key: string): void {
  const text = store.values[key] ?? "not found";
  console.log(`[${key}] ${text}`);
}

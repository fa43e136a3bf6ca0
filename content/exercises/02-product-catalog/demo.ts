import { ProductCatalog } from "./solution.ts";

const catalog = new ProductCatalog();
catalog[" SK-001 "] =
  { sku: "SK-001", name: "Green tea", price: 4.1 };
catalog["ΑΒ 7!"] =
  { sku: "ΑΒ 7!", name: "Olive oil", price: 9 };

show("sk-001");
show("  αβ   7! ");
show(" sk- 001 ✅ ");

catalog["Sk-001"] = undefined;
console.log("After removing:");
show("SK-001");

try {
  show("   ");
} catch (error) {
  if (!(error instanceof TypeError)) throw error;
  console.log("A blank SKU is refused.");
}

function show(sku: string): void {
  const found = catalog[sku]?.name ?? "not found";
  console.log(`[${sku}] ${found}`);
}

var catalog = new ProductCatalog();
catalog[" SK-001 "] = new("SK-001", "Green tea", 4.1m);
catalog["ΑΒ 7!"] = new("ΑΒ 7!", "Olive oil", 9m);

Show("sk-001");
Show("  αβ   7! ");
Show(" sk- 001 ✅ ");

catalog["Sk-001"] = null;
Console.WriteLine("After removing:");
Show("SK-001");

try
{
    Show("   ");
}
catch (ArgumentException)
{
    Console.WriteLine("A blank SKU is refused.");
}

void Show(string sku)
{
    var found = catalog[sku]?.Name ?? "not found";
    Console.WriteLine($"[{sku}] {found}");
}

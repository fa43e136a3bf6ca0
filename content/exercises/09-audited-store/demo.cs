var store = new AuditedStore("payments");
store["  Api Key! "] = "s3cret😀";
Show("API key!");
Show(" α/β ");

store["api key!"] += "-2";

try
{
    store["Api Key!"] = new string('x', 51);
}
catch (InvalidOperationException)
{
    Console.WriteLine("A value of length 51 is refused.");
}

store["API KEY!"] = null;

foreach (var entry in store.Audit)
{
    Console.WriteLine(
        $"{entry.Label}: {entry.Action} " +
        $"[{entry.Key}] {entry.ValueLen}");
}

void Show(string key)
{
    var text = store[key] ?? "not found";
    Console.WriteLine($"[{key}] {text}");
}

var store = new SettingsStore();
var view = store.ReadOnly();

store["Theme"] = "light";
store["Γλώσσα!"] = "Greek";
store[" mood 😀 "] = "sunny";
store["0"] = "zero";
store["THEME"] = "dark";

Show("theme");
Show("γλώσσα!");
Show(" MOOD 😀 ");
Show("mood 😀");
Show("0");

Console.WriteLine($"Position 0: {store[0]}");
Console.WriteLine($"Position 3: {store[3]}");
try
{
    Console.WriteLine(store[4]);
}
// Catches either of these two exceptions.
catch (SystemException error) when (error
    is ArgumentOutOfRangeException
    or IndexOutOfRangeException)
{
    Console.WriteLine("There is no position 4.");
}

void Show(string key)
{
    try
    {
        Console.WriteLine($"[{key}] {view[key]}");
    }
    catch (KeyNotFoundException)
    {
        Console.WriteLine($"[{key}] not found");
    }
}

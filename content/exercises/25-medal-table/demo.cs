var table = new MedalTable();
string[] results = ["gold", "tin", "gold"];
foreach (var text in results)
{
    if (!table.Award(text))
        Console.WriteLine($"{text} is no medal");
}
Console.WriteLine($"gold: {table[Medal.Gold]}");

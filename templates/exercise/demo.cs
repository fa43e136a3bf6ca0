var tally = new NewTally();
tally["tea"] = 2;
tally["tea"] += 1;
Console.WriteLine($"tea: {tally["tea"]}");
Console.WriteLine($"jam: {tally["jam"]}");

var counter = new BakeryCounter();
counter.SoldOut += (_, item) =>
    Console.WriteLine($"Bake more {item}");

counter["rye"] = 2;
counter["rye"] = 0;
counter["rye"] = 0;

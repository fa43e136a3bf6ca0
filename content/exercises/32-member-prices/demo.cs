CinemaPrices prices = new MemberPrices();
prices.SetPrice("Up", 9);
Console.WriteLine($"Members pay {prices["Up"]}");

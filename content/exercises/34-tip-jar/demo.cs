var jar = new TipJar();
jar.Tip(5);
jar.Tip(3);
jar.Tip(4);
Console.WriteLine($"Ana: {jar["Ana"]}");
Console.WriteLine($"Ben: {jar["Ben"]}");

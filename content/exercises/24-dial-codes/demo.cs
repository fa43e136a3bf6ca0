var codes = new DialCodes();
codes["India"] = 91;
codes[" greece "] = 30;
Console.WriteLine(codes[" INDIA "]);
Console.WriteLine(codes["Greece"]);

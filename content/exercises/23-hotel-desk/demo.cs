var desk = new HotelDesk();
desk[101] = "Mei";
Console.WriteLine($"101: {desk[101]}");
Console.WriteLine($"102: {desk[102]}");

var fares = new FareTable { ["Skye"] = 500 };
var office = new TicketOffice(fares);
Console.WriteLine($"2 people: {office.Total("Skye", 2)}");
Console.WriteLine($"5 people: {office.Total("Skye", 5)}");

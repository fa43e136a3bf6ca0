var ticket = new LotteryTicket();
var view = ticket.Numbers;
var copy = ticket.CopyNumbers();
ticket.Change(0, 9);
Console.WriteLine($"view: {string.Join(" ", view)}");
Console.WriteLine($"copy: {string.Join(" ", copy)}");

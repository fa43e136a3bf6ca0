var queue = new ClinicQueue();
var view = queue.View();
queue.Join("Ana");
queue.Join("Ben");
Console.WriteLine($"Next: {view[0]}");
Console.WriteLine($"Ben is in place {view["Ben"]}");

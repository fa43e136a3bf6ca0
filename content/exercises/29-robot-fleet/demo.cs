var fleet = new RobotFleet();
fleet.Move(0);

var copy = fleet[0];
copy.X = 99;
Console.WriteLine($"copy: {copy.X}");
Console.WriteLine($"robot: {fleet[0].X}");

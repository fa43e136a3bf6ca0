using static IndexerLab.Harness;

Check("1. Each robot has its spot", () =>
{
    var fleet = new RobotFleet();
    Equal(() => fleet[0].X, 0);
    Equal(() => fleet[1].X, 10);
});

Check("2. Changing a copy moves no robot", () =>
{
    var fleet = new RobotFleet();
    var copy = fleet[1];
    copy.X = 99;
    Equal(() => fleet[1].X, 10);
});

Check("3. A move is kept", () =>
{
    var fleet = new RobotFleet();
    fleet.Move(0);
    fleet.Move(0);
    Equal(() => fleet[0].X, 2);
});

Check("3. Only one robot moves", () =>
{
    var fleet = new RobotFleet();
    fleet.Move(1);
    Equal(() => fleet[0].X, 0);
    Equal(() => fleet[1].X, 11);
});

public struct RobotSpot(int x)
{
    public int X = x;

    public void Step() => X += 1;
}

public class RobotFleet
{
    readonly List<RobotSpot> spots =
        [new RobotSpot(0), new RobotSpot(10)];

    public RobotSpot this[int robot]
    {
        get
        {
            // TODO: Return a copy of the robot's spot.
            return spots[robot];
            // END
        }
    }

    public void Move(int robot)
    {
        // TODO: Move the stored spot one step.
        var spot = spots[robot];
        spot.Step();
        spots[robot] = spot;
        // END
    }
}

public class LotteryTicket
{
    readonly int[] numbers = [23, 4, 17];

    public void Change(int i, int number) =>
        numbers[i] = number;

    public IReadOnlyList<int> Numbers
    {
        get
        {
            // TODO: Return a live, read-only view.
            return numbers.AsReadOnly();
            // END
        }
    }

    public int[] CopyNumbers()
    {
        // TODO: Return a copy.
        return [.. numbers];
        // END
    }
}

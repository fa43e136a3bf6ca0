public class TipJar
{
    readonly Dictionary<string, int> totals = [];
    int turn;

    string NextWaiter() => turn++ % 2 == 0 ? "Ana" : "Ben";

    public int this[string waiter]
    {
        get
        {
            // TODO: Return the waiter's total, or 0.
            return totals.GetValueOrDefault(waiter);
            // END
        }
        private set => totals[waiter] = value;
    }

    public void Tip(int amount)
    {
        // TODO: Add amount to the next waiter's total.
        this[NextWaiter()] += amount;
        // END
    }
}

public class BakeryCounter
{
    readonly Dictionary<string, int> counts = [];

    public event EventHandler<string>? SoldOut;

    public int this[string item]
    {
        get => counts.GetValueOrDefault(item);
        set
        {
            // TODO: Store the count. Raise SoldOut
            //   if the item has just sold out.
            var before = this[item];
            counts[item] = value;
            if (before > 0 && value == 0)
                SoldOut?.Invoke(this, item);
            // END
        }
    }
}

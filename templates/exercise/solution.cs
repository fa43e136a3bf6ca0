public class NewTally
{
    readonly Dictionary<string, int> counts = [];

    public int this[string word]
    {
        get
        {
            // TODO: Return the count, or 0.
            return counts.GetValueOrDefault(word);
            // END
        }
        set
        {
            // TODO: Store value.
            counts[word] = value;
            // END
        }
    }
}

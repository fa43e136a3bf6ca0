public class Bookshelf
{
    readonly string[] titles = ["Emma", "Dune", "Heidi"];

    public string this[int i]
    {
        get
        {
            // TODO: Return the title at position i.
            return titles[i];
            // END
        }
        set
        {
            // TODO: Store value at position i.
            titles[i] = value;
            // END
        }
    }
}

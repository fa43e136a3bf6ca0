public class LogBuffer
{
    readonly List<string> lines = [];

    public int Count => lines.Count;

    public void Add(string line)
    {
        // TODO: Refuse null. Store any other line.
        ArgumentNullException.ThrowIfNull(line);
        lines.Add(line);
        // END
    }

    public string[] this[Range range]
    {
        get
        {
            // TODO: Return a copy of the lines in the
            //   range, or throw if it does not fit.
            var (offset, length) =
                range.GetOffsetAndLength(lines.Count);
            return lines.GetRange(offset, length).ToArray();
            // END
        }
    }
}

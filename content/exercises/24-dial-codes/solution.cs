public class DialCodes
{
    readonly Dictionary<string, int> codes = [];

    public int this[string country]
    {
        get
        {
            // TODO: Return the country's code, or throw
            //   if there is no such country.
            var key = Normalise(country);
            if (codes.TryGetValue(key, out var code))
                return code;
            throw new KeyNotFoundException(
                $"No code for {country}");
            // END
        }
        set => codes[Normalise(country)] = value;
    }

    static string Normalise(string country)
    {
        // TODO: Refuse a blank name. Trim any other,
        //   and upper-case it.
        if (string.IsNullOrWhiteSpace(country))
            throw new ArgumentException("Blank country");
        return country.Trim().ToUpperInvariant();
        // END
    }
}

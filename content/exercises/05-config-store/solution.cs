using System.Text.RegularExpressions;

public class ConfigStore
{
    readonly Dictionary<string, ConfigSection>
        sections = [];

    public ConfigSection this[string section]
    {
        get
        {
            // TODO: Return the section. If it is
            //   missing, create it and keep it.
            var id = ConfigName.Normalise(section);
            if (!sections.TryGetValue(id, out var kept))
                sections[id] = kept = new ConfigSection();
            return kept;
            // END
        }
    }
}

public class ConfigSection
{
    readonly Dictionary<string, string> options = [];

    public string this[string key]
    {
        get
        {
            // TODO: Return the value, or "".
            var id = ConfigName.Normalise(key);
            return options.GetValueOrDefault(id, "");
            // END
        }
        set
        {
            // TODO: Store value.
            options[ConfigName.Normalise(key)] = value;
            // END
        }
    }
}

static class ConfigName
{
    public static string Normalise(string name)
    {
        // TODO: Refuse a blank section name or key.
        //   Tidy any other, and upper-case it.
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var tidy = Regex.Replace(name.Trim(), " +", " ");
        return tidy.ToUpperInvariant();
        // END
    }
}

public interface IReadOnlySettings
{
    string this[string key] { get; }
}

public class SettingsStore
{
    // The values, in the order they were added.
    readonly List<string> settings = [];

    // For each normalised key, where its value is.
    readonly Dictionary<string, int> positions = [];

    public string this[string key]
    {
        get
        {
            var id = Normalise(key);
            // TODO: Find id in positions, and return the
            //   setting at that position. If id is not
            //   there, throw KeyNotFoundException.
            if (positions.TryGetValue(id, out var at))
                return settings[at];
            throw new KeyNotFoundException(
                $"No setting is called '{key}'.");
            // END
        }
        set
        {
            var id = Normalise(key);
            // TODO: If id is new, note its position, and
            //   add value at the end of settings. If it
            //   is known, replace its setting.
            if (positions.TryAdd(id, settings.Count))
                settings.Add(value);
            else
                settings[positions[id]] = value;
            // END
        }
    }

    public string this[int index]
    {
        get
        {
            // TODO: Return the setting at this position.
            //   The list checks the bounds for you.
            return settings[index];
            // END
        }
    }

    public IReadOnlySettings ReadOnly() =>
        new SettingsView(this);

    static string Normalise(string key)
    {
        if (string.IsNullOrWhiteSpace(key))
            throw new ArgumentException("Blank setting.");
        return key.ToUpperInvariant();
    }
}

class SettingsView(SettingsStore owner)
    : IReadOnlySettings
{
    public string this[string key]
    {
        get
        {
            // TODO: Return what owner has for this key.
            return owner[key];
            // END
        }
    }
}

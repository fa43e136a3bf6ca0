public interface IReadOnlySettings
{
    string this[string key] { get; }
}

public class SettingsStore
{
    // The values, in the order they were added.
    readonly List<string> settings = [];

    // For each folded key, where its value is.
    readonly Dictionary<string, int> positions = [];

    public string this[string key]
    {
        get
        {
            // TODO: Return the key's value, or throw
            //   if there is no such key.
            var folded = Fold(key);
            if (positions.TryGetValue(folded, out var at))
                return settings[at];
            throw new KeyNotFoundException(
                $"No setting is called '{key}'.");
            // END
        }
        set
        {
            // TODO: Add value at the end for a new key.
            //   Replace the value of a known one.
            var folded = Fold(key);
            if (positions.TryAdd(folded, settings.Count))
                settings.Add(value);
            else
                settings[positions[folded]] = value;
            // END
        }
    }

    public string this[int index]
    {
        get
        {
            // TODO: Return the value at this position.
            return settings[index];
            // END
        }
    }

    public IReadOnlySettings ReadOnly()
    {
        // TODO: Return a live view of this store.
        return new SettingsView(this);
        // END
    }

    static string Fold(string key)
    {
        // TODO: Refuse a blank key. Give any other
        //   one spelling, whatever its letter case.
        var folded = key?.ToUpperInvariant();
        if (string.IsNullOrWhiteSpace(folded))
            throw new ArgumentException("Blank setting.");
        return folded;
        // END
    }
}

// TODO(add): If your view needs a class, put it here.
class SettingsView(SettingsStore owner)
    : IReadOnlySettings
{
    public string this[string key] => owner[key];
}
// END

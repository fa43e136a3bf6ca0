public record AuditEntry(
    string Action, string Key, int ValueLen,
    string Label, DateTime At);

public class AuditedStore(string label)
{
    readonly List<AuditEntry> log = [];

    readonly Dictionary<string, string> secrets =
        new(StringComparer.OrdinalIgnoreCase);

    public string Label { get; } = label;

    public IReadOnlyList<AuditEntry> Audit =>
        log.AsReadOnly();

    // TODO(add): Add any helpers that you need.
    const int MaxLength = 50;

    static string Trimmed(string key)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(key);
        return key.Trim();
    }

    void Note(string action, string key, string? value) =>
        log.Add(new AuditEntry(
            action, key, value?.Length ?? 0,
            Label, DateTime.UtcNow));
    // END

    public string? this[string key]
    {
        get
        {
            // TODO: Log the read. Return the value,
            //   or null.
            key = Trimmed(key);
            var found = secrets.GetValueOrDefault(key);
            Note("GET", key, found);
            return found;
            // END
        }
        set
        {
            // TODO: Store value, or remove on null, and
            //   log the write. Refuse a long value.
            key = Trimmed(key);
            if (value?.Length > MaxLength)
                throw new InvalidOperationException(
                    $"The limit is {MaxLength}.");
            if (value is null) secrets.Remove(key);
            else secrets[key] = value;
            Note("SET", key, value);
            // END
        }
    }
}

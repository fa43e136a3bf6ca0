public class SafeStore
{
    readonly ReaderWriterLockSlim gate;
    readonly IDictionary<string, string> data;

    // ": this(...)" calls the other constructor.
    public SafeStore() : this(
        new ReaderWriterLockSlim(),
        new Dictionary<string, string>(
            StringComparer.OrdinalIgnoreCase))
    {
    }

    public SafeStore(
        ReaderWriterLockSlim gate,
        IDictionary<string, string> data)
    {
        this.gate = gate;
        this.data = data;
    }

    public string? this[string key]
    {
        get
        {
            // TODO: Under the read lock, return the
            //   value, or null.
            key = Trimmed(key);
            gate.EnterReadLock();
            try
            {
                return data.TryGetValue(key, out var text)
                    ? text
                    : null;
            }
            finally
            {
                gate.ExitReadLock();
            }
            // END
        }
        set
        {
            // TODO: Under the write lock, store value,
            //   or remove on null.
            key = Trimmed(key);
            gate.EnterWriteLock();
            try
            {
                if (value is null) data.Remove(key);
                else data[key] = value;
            }
            finally
            {
                gate.ExitWriteLock();
            }
            // END
        }
    }

    public bool TryGet(string key, out string value)
    {
        // TODO: Set value to what is stored, or to "".
        //   Return whether the key was there.
        var stored = this[key];
        value = stored ?? "";
        return stored is not null;
        // END
    }

    static string Trimmed(string key)
    {
        // TODO: Refuse a blank key. Trim any other.
        ArgumentException.ThrowIfNullOrWhiteSpace(key);
        return key.Trim();
        // END
    }
}

public class LruCache
{
    readonly int capacity;

    // TODO(add): Add fields for the values and for
    //   their order, and any helpers that you need.
    record Entry(string Key, string Text);

    // The least recent entry comes first.
    readonly LinkedList<Entry> order = new();
    readonly Dictionary<string, LinkedListNode<Entry>>
        nodes = new(StringComparer.OrdinalIgnoreCase);

    void Drop(string key)
    {
        if (nodes.Remove(key, out var node))
            order.Remove(node);
    }
    // END

    public LruCache(int capacity)
    {
        ArgumentOutOfRangeException
            .ThrowIfLessThan(capacity, 1);
        this.capacity = capacity;
    }

    public string? this[string key]
    {
        get
        {
            // TODO: Return the value, or null. A hit
            //   makes the key the most recent.
            key = Normalise(key);
            var hit = nodes.GetValueOrDefault(key);
            if (hit is null) return null;
            order.Remove(hit);
            order.AddLast(hit);
            return hit.Value.Text;
            // END
        }
        set
        {
            // TODO: Store value, or remove on null.
            //   Evict a key if there are too many.
            key = Normalise(key);
            Drop(key);
            if (value is null) return;
            var entry = new Entry(key, value);
            nodes[key] = order.AddLast(entry);
            if (nodes.Count > capacity)
                Drop(order.First!.Value.Key);
            // END
        }
    }

    static string Normalise(string key)
    {
        // TODO: Refuse a blank key. Return any other
        //   in the form that you store.
        ArgumentException.ThrowIfNullOrWhiteSpace(key);
        return key.Trim();
        // END
    }
}

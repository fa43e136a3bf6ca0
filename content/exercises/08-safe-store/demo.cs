var store = new SafeStore();
store["  Café α/β!"] = "open ✅";
Show(" CAFÉ α/β! ");
Show("café α/β");

Console.WriteLine("Changing Mon 09:00 to Fri 17:30.");

var bare = new SlowData();
Race("With no lock", bare,
    write: () => bare["meeting"] = "Fri 17:30",
    read: () => bare["meeting"]);

var guarded = new SlowData();
var safe = new SafeStore(new(), guarded);
Race("With the lock", guarded,
    write: () => safe["meeting"] = "Fri 17:30",
    read: () => safe["meeting"]);

void Show(string key)
{
    var found = store.TryGet(key, out var value);
    var text = found ? value : "not found";
    Console.WriteLine($"[{key}] {text}");
}

// Starts a read in the middle of a write.
void Race(string title, SlowData slow,
    Action write, Func<string?> read)
{
    string? seen = null;
    slow.Halfway = () =>
    {
        try
        {
            seen = read();
        }
        catch (LockRecursionException)
        {
            // The writer has the lock. A second
            // thread would wait here, so read later.
        }
    };
    write();
    seen ??= read(); // Only if seen is still null.
    Console.WriteLine($"{title}, a reader sees {seen}");
}

// Writes the day first, and the time afterwards.
class SlowData : Dictionary<string, string>,
    IDictionary<string, string>
{
    public SlowData() => Add("meeting", "Mon 09:00");

    public Action Halfway { get; set; } = () => { };

    public new string this[string key]
    {
        get => base[key];
        set
        {
            base[key] = value[..3] + base[key][3..];
            Halfway();
            base[key] = value;
        }
    }
}

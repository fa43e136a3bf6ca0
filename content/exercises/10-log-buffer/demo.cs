var buffer = new LogBuffer();
buffer.Add("  Start ");
buffer.Add("WARN α/β?");
buffer.Add("");
buffer.Add("Saved ✅");
buffer.Add("stop!");
Console.WriteLine($"{buffer.Count} lines");

Show("1..^1", buffer[1..^1]);
Show("^2..", buffer[^2..]);
Show("..1", buffer[..1]);

var copy = buffer[..];
copy[0] = "changed";
Console.WriteLine("After changing a copy:");
Show("..1", buffer[..1]);

try
{
    Show("2..9", buffer[2..9]);
}
catch (ArgumentOutOfRangeException)
{
    Console.WriteLine("2..9 is out of bounds.");
}

void Show(string range, string[] part)
{
    var text = string.Join("] [", part);
    Console.WriteLine($"{range} [{text}]");
}

var registry = new StudentRegistry();
registry.Add(new(" cs-101 ", "Asha"));
registry.Add(new("CS-101", "Bruno"));
registry.Add(new("αβ/7!", "Eleni"));

Show("CS-101");
Show("  ΑΒ/7! ");
Show(" cs- 101 ✅ ");
Show("ee-202");

registry.Add(new("EE-202", "Chen"));
Console.WriteLine("After adding:");
Show("ee-202");

try
{
    Show("   ");
}
catch (ArgumentException)
{
    Console.WriteLine("A blank roll number is refused.");
}

void Show(string rollNo)
{
    var who = registry[rollNo]?.Name ?? "not found";
    Console.WriteLine($"[{rollNo}] {who}");
}

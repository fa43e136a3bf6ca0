var book = new AddressBook();
book[" New  Delhi ", "110 001"] =
    new("New Delhi", "110001", "4 Market Road");
book["Αθήνα 😀!", "011"] =
    new("Αθήνα 😀!", "011", "9 Harbour Lane");

Show("new delhi", "110001");
Show("NEW   DELHI", " 11 00 01 ");
Show("Pune", "110001");
Show(" αθήνα  😀! ", "0 1 1");
Show("αθήνα 😀!", "11");

book["new delhi", "110001"] = null;
Console.WriteLine("After removing:");
Show("New Delhi", "110001");

try
{
    Show("Pune", "   ");
}
catch (ArgumentException)
{
    Console.WriteLine("A blank pincode is refused.");
}

void Show(string city, string pincode)
{
    var line = book[city, pincode]?.Line1 ?? "not found";
    Console.WriteLine($"[{city}] [{pincode}] {line}");
}

var config = new ConfigStore();
config[" Mail  Server "]["Host"] = "smtp.example.com";
config["ΑΒ!"]["mood 😀"] = "sunny";

Show("mail server", " HOST ");
Show("αβ!", "MOOD   😀");
Show("mailserver", "host");
Show("mail server", " ho st ✅ ");
Show("αβ!", "host");

var cache = config["Cache"];
config[" CACHE "]["size"] = "64";
Console.WriteLine($"Kept section: {cache["Size"]}");

try
{
    Show("   ", "host");
}
catch (ArgumentException)
{
    Console.WriteLine("A blank name is refused.");
}

void Show(string section, string key)
{
    var text = config[section][key];
    Console.WriteLine($"[{section}] [{key}] '{text}'");
}

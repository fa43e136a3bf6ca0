var bySetter = new ShortForms
{
    ["m"] = "metre",
    ["m"] = "minute",
};
Console.WriteLine(bySetter["m"]);

var byAdd = new ShortForms
{
    { "km", "kilometre" },
    { "h", "hour" },
};
Console.WriteLine(byAdd["h"]);

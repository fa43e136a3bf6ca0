var cache = new LruCache(2);
cache[" Oslo "] = "snow";
cache["Αθήνα"] = "sun";
Show("oslo");

Console.WriteLine("Adding a third city:");
cache["New York!"] = "rain";
Show(" αθήνα ");
Show("OSLO");
Show("new york!");
Show("new  york! ✅");

Console.WriteLine("Removing one city, then adding one:");
cache["NEW YORK! "] = null;
cache["lima"] = "fog";
Show("Oslo");
Show("Lima");

void Show(string city)
{
    var forecast = cache[city] ?? "miss";
    Console.WriteLine($"[{city}] {forecast}");
}

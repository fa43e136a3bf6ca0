using System.Text.RegularExpressions;

public record Address(
    string City, string Pincode, string Line1);

public class AddressBook
{
    // TODO(add): Declare a dictionary of addresses.
    //   Its key must hold both parts.
    readonly Dictionary<(string, string), Address>
        addresses = [];
    // END

    public Address? this[string city, string pincode]
    {
        get
        {
            // TODO: Return the address, or null.
            var place = Place(city, pincode);
            return addresses.GetValueOrDefault(place);
            // END
        }
        set
        {
            // TODO: Store value, or remove on null.
            var place = Place(city, pincode);
            if (value is null) addresses.Remove(place);
            else addresses[place] = value;
            // END
        }
    }

    // TODO(add): Write a method that refuses a blank
    //   city or pincode, and makes one key of the two.
    //   A method that returns a tuple has this shape:
    //   (string, string) Pair(string a, string b)
    //   { return (a, b); }
    static (string, string) Place(string city, string pin)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(city);
        ArgumentException.ThrowIfNullOrWhiteSpace(pin);
        var town = Regex.Replace(city.Trim(), " +", " ");
        var code = pin.Trim().Replace(" ", "");
        return (town.ToUpperInvariant(), code);
    }
    // END
}

using System.Text.RegularExpressions;

public record Product(
    string Sku, string Name, decimal Price);

public class ProductCatalog
{
    readonly Dictionary<string, Product> products = [];

    public Product? this[string sku]
    {
        get
        {
            // TODO: Return the product, or null.
            return products.GetValueOrDefault(Key(sku));
            // END
        }
        set
        {
            // TODO: Store value, or remove on null.
            if (value is null) products.Remove(Key(sku));
            else products[Key(sku)] = value;
            // END
        }
    }

    static string Key(string sku)
    {
        // TODO: Refuse a blank SKU. Tidy and
        //   upper-case any other.
        ArgumentException.ThrowIfNullOrWhiteSpace(sku);
        var tidy = Regex.Replace(sku.Trim(), " +", " ");
        return tidy.ToUpperInvariant();
        // END
    }
}

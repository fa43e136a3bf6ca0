public class CinemaPrices
{
    readonly Dictionary<string, int> prices = [];

    public void SetPrice(string film, int price) =>
        prices[film] = price;

    public virtual int this[string film] => prices[film];
}

public class MemberPrices : CinemaPrices
{
    // TODO(add): Give members their own indexer.
    public override int this[string film] =>
        Math.Max(base[film] - 2, 0);
    // END
}

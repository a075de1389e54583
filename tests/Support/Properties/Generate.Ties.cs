namespace FuzzyNewsboy.Tests;

internal static partial class Generate
{
    /// <summary>
    /// Products that all spill to the first, each with quiet days and busy ones among samples of one length. The second is a
    /// little short even when quiet, so the spill mostly passes the leftover at a step, just where another product runs out.
    /// </summary>
    public static Gen<Scenario> TiedNetwork(int least = 3, int most = 4) =>
        from days in Gen.Elements(5, 5, 3, 6, 10, 7)
        from chain in Chain(_ => QuietOrBusy(days), least, most, Axis.Whole)
        let money = chain.Products.Max(product => product.Price) / 20
        from links in Gen.CollectToArray(chain.Products[1..], product => Link(product, chain.Products[0], money))
        from orders in Many(chain.Products.Length, i => i == 1 ? Tens(0, 1) : Tens(2, 5))
        select chain with { Links = links, Orders = orders };

    private static Gen<FuzzyNumber> QuietOrBusy(int days) =>
        from quiet in Tens(0, 2)
        from busy in Tens(5, 10).ArrayOf(days)
        from quietDays in Gen.Choose(1, days - 1)
        select (FuzzyNumber)new Samples(busy.Select((demand, day) => day < quietDays ? quiet : demand));

    private static Gen<double> Tens(int least, int most) => Gen.Choose(least, most).Select(tens => 10.0 * tens);
}

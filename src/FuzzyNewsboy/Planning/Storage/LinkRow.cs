namespace FuzzyNewsboy.Planning;

/// <summary>A <see cref="Link"/> with rows for names.</summary>
internal readonly struct LinkRow(int from, int to, Link link)
{
    // NaN for none, which a nullable would take twice the room to say.
    private readonly double price = link.SubstitutePrice ?? double.NaN;

    public int From { get; } = from;

    public int To { get; } = to;

    public double Tau { get; } = link.Tau;

    public double? SubstitutePrice => double.IsNaN(price) ? null : price;

    public Link Named(ProductTable products) => new(products.Name(From), products.Name(To), Tau, SubstitutePrice);
}

namespace FuzzyNewsboy.Web;

/// <summary>One of the example's numbers.</summary>
/// <param name="Key">Its name in the address.</param>
/// <param name="Label">Its name on the page.</param>
/// <param name="Usual">Its value in the paper's Table I.</param>
/// <param name="Reach">Where its slider ends, until a greater number is typed.</param>
/// <param name="Step">The slider's step over that reach.</param>
public sealed record Dial(string Key, string Label, double Usual, double Reach, double Step)
{
    public static readonly Dial Tau = new("tau", "Accept the substitute, τ", 1, 1, 0.01);
    public static readonly Dial Optimism = new("optimism", "Optimism, λ", 0.5, 1, 0.01);
    public static readonly ProductDials Premium = ProductDials.Of(1, 10, 15, 400, 500, 600);
    public static readonly ProductDials Substitute = ProductDials.Of(2, 6, 10, 600, 700, 800);
    public static readonly IReadOnlyList<Dial> All = [Tau, Optimism, .. Premium.All, .. Substitute.All];

    public double Most => Reach == 1 ? 1 : 1e9;

    public string Allowed => $"a number from 0 to {(Most == 1 ? "1" : "a billion, with no thousands separators")}";
}

/// <summary>One product's column of Table I.</summary>
public sealed record ProductDials(Dial Cost, Dial Price, Dial Low, Dial Likely, Dial High)
{
    public IReadOnlyList<Dial> Corners => [Low, Likely, High];

    public IReadOnlyList<Dial> All => [Cost, Price, .. Corners];

    public static ProductDials Of(int number, double cost, double price, double low, double likely, double high) =>
        new(
            new($"c{number}", "Cost", cost, 30, 0.1),
            new($"p{number}", "Price", price, 30, 0.1),
            new($"low{number}", "Least demand", low, 1200, 5),
            new($"likely{number}", "Likely demand", likely, 1200, 5),
            new($"high{number}", "Most demand", high, 1200, 5)
        );
}

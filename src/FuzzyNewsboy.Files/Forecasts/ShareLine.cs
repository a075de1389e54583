using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files;

/// <summary>A catalogue's link, or a member of one of its groups, with what a history says of its share.</summary>
internal sealed record ShareLine(int Row, string? Shop, string Product, Share Share)
{
    public string? Substitute { get; init; }

    public string? Group { get; init; }

    /// <summary>The catalogue's own share; null if it is to be learned.</summary>
    public double? Typed { get; init; }

    public int SoldOutDays { get; init; }

    /// <summary>Whether the substitute is in another shop, where the forecaster does not follow customers.</summary>
    public bool CrossesShops { get; init; }

    /// <summary>With no sell-out in any shop, the interval is not the history's own, and contradicts nothing.</summary>
    public bool IsContradicted => Share.PooledSoldOutDays > 0 && (Typed < Share.TauLow || Typed > Share.TauHigh);

    public string Interval => $"{Share.TauLow:0.00} to {Share.TauHigh:0.00}";

    public string Name =>
        $"{SeriesNames.Of(Shop, Product)} to "
        + (Group is null ? Diagnostics.Quote(Substitute) : $"its group {Diagnostics.Quote(Group)}");

    /// <summary>A typed share stands until the history knows better.</summary>
    private double Best => Typed is { } typed && !Share.IsClear && !IsContradicted ? typed : Share.Tau;

    /// <summary>The shares to write in the catalogue, scaled down where a row's would add up to more than 1.</summary>
    public static IEnumerable<double> ToWrite(ShareLine[] lines)
    {
        var totals = lines.GroupBy(line => line.Row).ToDictionary(row => row.Key, row => row.Sum(line => line.Best));
        return lines.Select(line => totals[line.Row] > 1 ? line.Best / (totals[line.Row] + 1e-12) : line.Best);
    }
}

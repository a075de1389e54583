namespace FuzzyNewsboy.Forecasting;

/// <summary>What a history says of one spillover's share. Compares by value.</summary>
public sealed record Share
{
    /// <summary>Whose share it is.</summary>
    public required Spillover Spillover { get; init; }

    /// <summary>The history's estimate, whether or not a share was typed.</summary>
    public double Tau { get; init; }

    /// <summary>The low end of its 90 % interval.</summary>
    public double TauLow { get; init; }

    /// <summary>The high end of its 90 % interval.</summary>
    public double TauHigh { get; init; }

    /// <summary>On how many days the product sold out in this shop; 0 if no substitute has a series there.</summary>
    public int SoldOutDays { get; init; }

    /// <summary>The same over all shops.</summary>
    public int PooledSoldOutDays { get; init; }

    /// <summary>
    /// The share to plan with, by which the spill was last taken out: the typed one, or a cautious estimate. Those of one product
    /// add up to at most 1, unless its typed ones do not.
    /// </summary>
    public double Planned { get; init; }

    /// <summary>How low the share to plan with may well be.</summary>
    public double Least => Spillover.IsObeyed ? Planned : Math.Min(Planned, TauLow);

    /// <summary>Whether the history can tell: its interval leaves out at least half of all shares.</summary>
    public bool IsClear => TauHigh - TauLow <= 0.5;

    /// <summary>Whether the interval excludes the typed share.</summary>
    public bool ContradictsTyped => Spillover.Tau < TauLow || Spillover.Tau > TauHigh;
}

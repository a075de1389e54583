namespace FuzzyNewsboy;

/// <summary>Pairs, one a row, as columns of equal length. Each row must obey the rules of <see cref="Pair"/>.</summary>
public readonly ref struct PairColumns
{
    /// <summary>Gathers the columns. An empty substitute price column means each substitute's own price.</summary>
    /// <exception cref="InvalidInputException">The columns differ in length.</exception>
    public PairColumns(
        ProductColumns premium,
        ProductColumns substitute,
        ReadOnlySpan<double> tau,
        ReadOnlySpan<double> substitutePrice = default
    )
    {
        Checks
            .That.Rows(substitute.Cost, premium.Length, nameof(substitute))
            .Rows(tau, premium.Length)
            .RowsIfAny(substitutePrice, premium.Length)
            .OrThrow();
        Premium = premium;
        Substitute = substitute;
        Tau = tau;
        SubstitutePrice = substitutePrice;
    }

    /// <summary>The number of rows.</summary>
    public int Length => Tau.Length;

    internal ProductColumns Premium { get; }

    internal ProductColumns Substitute { get; }

    internal ReadOnlySpan<double> Tau { get; }

    internal ReadOnlySpan<double> SubstitutePrice { get; }

    internal bool Overlaps(ReadOnlySpan<double> other) =>
        Premium.Overlaps(other) || Substitute.Overlaps(other) || Tau.Overlaps(other) || SubstitutePrice.Overlaps(other);

    internal Checks Check(int row) =>
        Premium
            .Check(row)
            .Add(Substitute.Check(row))
            .Share(Tau[row], "tau")
            .Add(Domain.OfSubstitutePrice(SubstitutePrice.IsEmpty ? null : SubstitutePrice[row], Substitute.SalvageAt(row)));
}

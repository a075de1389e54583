namespace FuzzyNewsboy.Forecasting;

/// <summary>One step of a hierarchy: units that are thought alike have one parent. How alike they are is estimated.</summary>
/// <param name="Parents">Each unit's.</param>
/// <param name="Expected">The standard deviation among siblings before any is seen; 0 to leave it to them alone.</param>
internal sealed record Pooling(int[] Parents, double Expected)
{
    public int Count { get; } = Parents.Length == 0 ? 0 : Parents.Max() + 1;

    /// <summary>Units with equal keys are siblings. Parents are numbered as they first appear.</summary>
    public static Pooling By<TKey>(IEnumerable<TKey> keys, double expected)
        where TKey : notnull
    {
        Dictionary<TKey, int> numbers = [];
        return new([.. keys.Select(key => numbers.TryAdd(key, numbers.Count) ? numbers.Count - 1 : numbers[key])], expected);
    }

    /// <summary>Each unit's evidence together with what all the others lend it, through these steps from the lowest up.</summary>
    public static Evidence[] Through(ReadOnlySpan<Pooling> steps, Evidence[] units)
    {
        if (steps is not [var step, .. var higher])
            return units;

        var (variance, parents) = (step.VarianceAmong(units), new Evidence[step.Count]);
        for (var unit = 0; unit < units.Length; unit++)
            parents[step.Parents[unit]] += units[unit].Blurred(variance);

        var pooled = Through(higher, parents);
        return [.. units.Select((own, unit) => own + (pooled[step.Parents[unit]] - own.Blurred(variance)).Blurred(variance))];
    }

    /// <summary>DerSimonian and Laird's estimate, drawn towards what is expected while it is loose.</summary>
    private double VarianceAmong(Evidence[] units)
    {
        var (totals, squares, excess, freedom) = (new Evidence[Count], new double[Count], 0.0, 0.0);
        for (var unit = 0; unit < units.Length; unit++)
        {
            totals[Parents[unit]] += units[unit];
            squares[Parents[unit]] += units[unit].Weight * units[unit].Weight;
        }

        for (var unit = 0; unit < units.Length; unit++)
        {
            if (units[unit] is { Weight: > 0 } own && totals[Parents[unit]] is var total)
            {
                excess += own.Weight * (own.Mean - total.Mean) * (own.Mean - total.Mean);
                freedom += 1 - own.Weight / total.Weight;
            }
        }

        var scale = totals.Zip(squares, (total, square) => total.Weight > 0 ? total.Weight - square / total.Weight : 0).Sum();
        var expected = Expected * Expected;
        if (freedom < 1e-6 || scale < 1e-6)
            return expected;

        // With nothing expected, a spread within two standard errors of none is taken for none.
        var (seen, error) = ((excess - freedom) / scale, Math.Sqrt(2 * freedom) * (1 / scale + expected / freedom));
        return Expected == 0
            ? Real.Plus(seen) * Real.Plus(1 - 4 * error * error / (seen * seen))
            : Real.Lerp(expected, Real.Plus(seen), expected * expected / (expected * expected + error * error));
    }
}

namespace FuzzyNewsboy.Substitution;

/// <summary>
/// The fuzzy profit of products laid end to end. Profit is piecewise linear in the demands, so over a box of cuts its
/// extremes lie at vertices of the pieces. No product both spills and has stock to spare, which leaves seven candidate
/// demands for each; dynamic programming along the chain then gives each cut exactly, in linear time.
/// </summary>
internal sealed record ChainProfit(ValueList<ChainProfit.Stage> Stages) : FuzzyNumber
{
    private const int MostCandidates = 7;

    /// <summary>So many that a sliver which fits between a quadrature's samples holds about 1e-9 of the spread.</summary>
    private const int EvenPieces = 1024;

    public static IEnumerable<double> EvenLevels => Enumerable.Range(0, EvenPieces).Select(k => (double)k / EvenPieces);

    public override IReadOnlyList<double> Kinks =>
        Levels.Of(Stages.SelectMany(stage => stage.Alone.Kinks).Concat(MayHideSlivers ? EvenLevels : []));

    internal override double HiddenMagnitude =>
        Stages.Sum(stage =>
            stage.Alone.HiddenMagnitude
            + (stage.Incoming is { } link ? link.Margin * (stage.Order + link.Premium.Demand.Core.High) : 0)
        );

    /// <summary>
    /// For a pair with straight sides, both ends of the cut are concave between the products' own kinks, so every bend
    /// shows. In a longer chain, or with a curve, one candidate can lead over a short range of levels only.
    /// </summary>
    private bool MayHideSlivers =>
        Stages.Zip(Stages.Skip(1)).Any(link =>
            link.Second.Incoming is not null
            && (link.First.Incoming is not null || link.First.Product.Demand.IsCurved || link.Second.Product.Demand.IsCurved)
        );

    protected override Interval CutAt(double alpha)
    {
        Span<Reach> before = stackalloc Reach[MostCandidates],
            now = stackalloc Reach[MostCandidates];
        Span<double> candidates = stackalloc double[MostCandidates];
        before[0] = default;
        var reached = 1;
        Position? previous = null,
            next = At(0, alpha);
        for (var i = 1; next is { } current; i++)
        {
            next = At(i, alpha);
            var count = Candidates(previous, current, next, candidates);
            for (var k = 0; k < count; k++)
                now[k] = Step(before[..reached], previous?.Stage.Order ?? 0, current.Stage, candidates[k]);

            now.CopyTo(before);
            (previous, reached) = (current, count);
        }

        var ends = before[..reached].ToArray();
        return new Interval(ends.Min(end => end.Worst), ends.Max(end => end.Best));
    }

    private Position? At(int index, double alpha) =>
        index < Stages.Count && Stages[index] is var stage ? new Position(stage, stage.Product.Demand.Cut(alpha)) : null;

    /// <summary>
    /// The cut's ends, the order, and the demands at which a spill just empties the stock while the neighbour is at an end.
    /// </summary>
    private static int Candidates(Position? previous, Position current, Position? next, Span<double> into)
    {
        var (order, count) = (current.Stage.Order, 0);
        into[count++] = current.Demand.Low;
        into[count++] = current.Demand.High;
        into[count++] = order;
        if (current.Stage.Incoming is { } incoming && previous is { } premium)
        {
            into[count++] = order - incoming.Tau * (premium.Demand.Low - premium.Stage.Order);
            into[count++] = order - incoming.Tau * (premium.Demand.High - premium.Stage.Order);
        }

        if (next is { Stage.Incoming: { Tau: > 0 } outgoing } substitute)
        {
            into[count++] = order + (substitute.Stage.Order - substitute.Demand.Low) / outgoing.Tau;
            into[count++] = order + (substitute.Stage.Order - substitute.Demand.High) / outgoing.Tau;
        }

        foreach (ref var demand in into[..count])
            demand = current.Demand.Clamp(demand);
        return count;
    }

    private static Reach Step(ReadOnlySpan<Reach> before, double previousOrder, Stage stage, double demand)
    {
        double worst = double.PositiveInfinity,
            best = double.NegativeInfinity;
        foreach (var reach in before)
        {
            // The last term of equation (3).
            var gain = stage.Incoming is { } link
                ? link.Margin * Real.Plus(Math.Min(link.Tau * (reach.Demand - previousOrder), stage.Order - demand))
                : 0;
            (worst, best) = (Math.Min(worst, reach.Worst + gain), Math.Max(best, reach.Best + gain));
        }

        var own = stage.Product.RealisedProfit(stage.Order, demand);
        return new Reach(demand, worst + own, best + own);
    }

    /// <summary>A product and its order, with the link from the stage before, unless a new chain starts here.</summary>
    internal readonly record struct Stage(Product Product, double Order, Pair? Incoming)
    {
        public ProductProfit Alone => new(Product, Order);
    }

    private readonly record struct Position(Stage Stage, Interval Demand);

    /// <summary>The extremes of the profit so far, given the latest product's demand.</summary>
    private readonly record struct Reach(double Demand, double Worst, double Best);
}

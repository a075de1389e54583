using Row = System.ArraySegment<double>;

namespace FuzzyNewsboy.Substitution;

/// <summary>
/// Independent demands: U = EL(Q) − E EL(Q − S). The part of each spill that is certain is taken off Q. The rest goes onto a
/// lattice in the way that keeps its mean, and S follows by convolution. That is never too high, and its error falls with the
/// square of the step.
/// </summary>
internal sealed class IndependentPool(Pair[] links) : Pool(links)
{
    private const int FirstCells = 32;
    private const int MostCells = 1 << 22;

    /// <summary>How many times its spread a long tail may stretch a sketch's lattice, before the step grows instead.</summary>
    private const int MostStretch = 16;

    /// <summary>Halves the step until two halvings in a row change little.</summary>
    public override double Units(Shelf[] sources, Shelf own, double tolerance)
    {
        var extent = ExtentOf(sources, own);
        var (step, enough) = (extent.StepFor(FirstCells), tolerance * extent.Spread + 64 * Real.Epsilon * own.Stock);
        var (units, change) = (OnLattice(sources, own, extent, step, [], 0), extent.Reach > 0 ? double.PositiveInfinity : 0);
        while (extent.Reach / step < MostCells)
        {
            var finer = OnLattice(sources, own, extent, step /= 2, [], 0);
            if (finer - units <= enough && change <= 8 * enough)
                return Math.Min(Math.Min(own.Fit.Leftover, MeanSpill(sources)), finer + Real.Plus(finer - units) / 3);
            (units, change) = (finer, finer - units);
        }

        throw new AccuracyException(
            $"The spill into {Links[0].Substitute.Name} could not be valued to its tolerance: "
                + "a demand's tail is too long beside its spread."
        );
    }

    public override double Sketch(Shelf[] sources, Shelf own, int cells, Span<double> slopes, double times)
    {
        var extent = ExtentOf(sources, own);
        return OnLattice(sources, own, extent, extent.StepFor(cells), slopes, times);
    }

    /// <summary>The spill is rounded up or down at random before it is compared with the leftover, which is still a θ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Split(Stratified fits, Stratified worths, double times)
    {
        using var scratch = new Scratch();
        var ((shortages, leftover), count, certain, greatest) = (fits, fits.Leftover.Length, 0.0, 0.0);
        for (var i = 0; i < Taus.Length; i++)
            (certain, greatest) = (certain + Taus[i] * shortages[i][0], greatest + Taus[i] * shortages[i][^1]);
        var reach = Math.Min(leftover[0], greatest) - certain;
        var (step, points, share) = (reach > 0 ? reach / count : 1e-300, count + Taus.Length + 2, 1.0 / count);
        var (terms, positions) = (new Row[Taus.Length], new Row[Taus.Length]);
        for (var i = 0; i < terms.Length; i++)
        {
            Span<double> places = positions[i] = scratch.Take(count);
            for (var (b, units, perUnit) = (0, shortages[i], Taus[i] / step); b < count; b++)
                places[b] = (units[b] - units[0]) * perUnit is var place && place < points ? Real.Plus(place) : points;
            Span<double> chances = terms[i] = scratch.Take((int)places[^1] + 2);
            foreach (var place in places)
            {
                chances[(int)place] += ((int)place + 1 - place) * share;
                chances[(int)place + 1] += (place - (int)place) * share;
            }
        }

        // The share of the strata whose leftover each point fits, and the chance that each stratum's is too small.
        var (sums, hasRoom, atMost) = (new Convolution(scratch, terms, points), scratch.Take(points), scratch.Take(points));
        sums.Total.CopyTo(atMost);
        Vectors.Accumulate(atMost);
        for (var b = 0; b < count; b++)
        {
            var last = leftover[b] < certain ? -1 : (int)Math.Min(points - 1, (leftover[b] - certain) / step);
            worths.Leftover[b] += times * (last < 0 ? 1 : Real.Plus(1 - atMost[last]));
            hasRoom[Math.Max(last, 0)] += last < 0 ? 0 : share;
        }

        for (var k = points - 2; k >= 0; k--)
            hasRoom[k] += hasRoom[k + 1];
        var after = sums.MeansAfterEach(hasRoom);
        for (var i = 0; i < terms.Length; i++)
        {
            Span<double> given = scratch.Take(points + 2), worth = worths.Shortages[i], places = positions[i];
            sums.Slide(after[i], sums.Before[i], terms[i].Count).AsSpan().CopyTo(given);
            for (var b = 0; b < count && (int)places[b] is var below; b++)
                worth[b] += times * Taus[i] * (given[below] + (places[b] - below) * (given[below + 1] - given[below]));
        }
    }

    private static double Start(Shelf source) => Math.Max(source.Stock, source.Demand.Range.Low);

    private double Greatest(int link, Shelf source) => Taus[link] * Real.Plus(source.Demand.Range.High - Start(source));

    private Extent ExtentOf(Shelf[] sources, Shelf own)
    {
        var (certain, greatest, spread) = (0.0, 0.0, 0.0);
        for (var i = 0; i < Taus.Length; i++)
        {
            certain += Taus[i] * (Start(sources[i]) - sources[i].Stock);
            (greatest, spread) = (greatest + Greatest(i, sources[i]), spread + Taus[i] * sources[i].Demand.Spread);
        }

        var room = Real.Plus(own.Stock - certain - own.Demand.Range.Low);
        return new(own.Stock - certain, room, Math.Min(room, greatest), Math.Max(spread, own.Demand.Spread));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double OnLattice(Shelf[] sources, Shelf own, Extent extent, double step, Span<double> slopes, double times)
    {
        // Past its last point the lattice leaves nothing over, or rounding up takes no spill there.
        using var scratch = new Scratch();
        var points = (int)Math.Min(extent.Room / step, extent.Reach / step + Taus.Length) + 2;
        var (masses, services) = (new Row[Taus.Length], new Row[Taus.Length]);
        for (var i = 0; i < Taus.Length; i++)
        {
            // The chance of each point is the rise in Φ's mean from the cell below it to the cell above.
            var count = (int)Math.Min(points, Math.Ceiling(Greatest(i, sources[i]) / step) + 1);
            Span<double> chances = masses[i] = scratch.Take(count);
            sources[i].Demand.Climb(Start(sources[i]), step / Taus[i], services[i] = scratch.Take(count + 1), chances);
            for (var k = count - 1; k > 0; k--)
                chances[k] -= chances[k - 1];
        }

        // The substitute's Φ and EL once the spill at each point has been taken from its stock.
        var sums = new Convolution(scratch, masses, points);
        var (hasRoom, left) = (scratch.Take(sums.Total.Count + 1), scratch.Take(sums.Total.Count + 1));
        var bottom = extent.Rest - (left.Count - 1) * step;
        own.Demand.Climb(bottom, step, hasRoom, left[1..]);
        Span<double> lefts = left;
        lefts[0] = own.Demand.Meet(bottom).Leftover;
        for (var k = 1; k < lefts.Length; k++)
            lefts[k] = lefts[k - 1] + step * lefts[k];
        lefts.Reverse();
        if (!slopes.IsEmpty)
        {
            hasRoom.AsSpan().Reverse();
            var (served, leftAfter) = (Vectors.Dot(sums.Total, hasRoom), sums.MeansAfterEach(left));
            slopes[^1] += times * (own.Service - served);
            for (var i = 0; i < Taus.Length; i++)
            {
                var isCertain = Start(sources[i]) > sources[i].Stock;
                slopes[i] += times * Taus[i] * (isCertain ? -served : Shift(sums, i, leftAfter[i], services[i]) / step);
            }
        }

        return Real.Plus(own.Fit.Leftover - Vectors.Dot(sums.Total, left));
    }

    /// <summary>More stock of a source moves the chance in each cell one point down the lattice, where more is left.</summary>
    private static double Shift(Convolution sums, int link, Row leftAfter, Span<double> services)
    {
        for (var k = 1; k < services.Length; k++)
            services[k - 1] = services[k] - services[k - 1];
        return -Vectors.Dot(sums.Before[link], sums.Slide(leftAfter, sums.Changes(services[..^1]), sums.Before[link].Count));
    }

    /// <summary>The stock less the certain spill, the most that it leaves, and the largest spill that matters.</summary>
    private readonly record struct Extent(double Rest, double Room, double Reach, double Spread)
    {
        /// <summary>0.01 times a power of two, so that fine lattices hold whole demands and decimal shares.</summary>
        public double StepFor(int cells) =>
            Math.Max(Spread, Reach / MostStretch) is var width and > 0 ? Math.ScaleB(0.01, Math.ILogB(100 * width / cells)) : 1;
    }
}

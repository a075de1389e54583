namespace FuzzyNewsboy.Forecasting;

/// <summary>The demands on which a past day's orders are valued, so that its spill is counted once.</summary>
internal static class OwnDemands
{
    /// <summary>
    /// The sales, with the customers that a sold-out product is thought to have sent to its substitutes put back. The shop's own
    /// stock then sells what it did.
    /// </summary>
    /// <param name="catalogue">The day's links.</param>
    /// <param name="cases">Each row's figure.</param>
    /// <param name="unmetOf">The customers that a row turned away.</param>
    public static Case?[] Of(Catalogue catalogue, Case?[] cases, Func<int, double> unmetOf)
    {
        var (sent, received) = (new double[cases.Length], new double[cases.Length]);
        for (var link = 0; link < catalogue.Links.Count; link++)
        {
            var (from, to) = (catalogue.Wiring.From(link), catalogue.Wiring.To(link));
            if (cases[from] is not null && cases[to] is not null && catalogue.Wiring[link].Tau is > 0 and var tau)
                (sent[from], received[to]) = (unmetOf(from), received[to] + tau * unmetOf(from));
        }

        return
        [
            .. cases.Select((one, row) =>
                one is null || sent[row] + received[row] == 0 ? one
                : one with { Demand = sent[row] > 0 ? one.Demand + sent[row] : Real.Plus(one.Demand - received[row]) }
            ),
        ];
    }
}

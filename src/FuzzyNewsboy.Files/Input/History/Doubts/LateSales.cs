namespace FuzzyNewsboy.Files.Input;

/// <summary>Notices a shop whose day runs past midnight: its longest quiet spell starts in the small hours.</summary>
internal static class LateSales
{
    private const int Hours = 24;

    public static void Notice(Ledger ledger, Diagnostics diagnostics)
    {
        if (!Array.Exists(ledger.Stamps, stamp => stamp is { Minute: >= 0 and < 180, IsLocal: true }))
            return;

        var lines = new int[Hours];
        for (var entry = 0; entry < ledger.Count; entry++)
        {
            if (ledger.When(entry) is { Minute: >= 0 and var minute, IsLocal: true } && ledger.Quantities[entry] > 0)
                lines[minute / 60]++;
        }

        var total = lines.Sum();
        var closing = Enumerable.Range(0, Hours).MaxBy(QuietFrom);
        var (quiet, late) = (QuietFrom(closing), lines[..closing].Sum());
        if (closing <= 7 && quiet >= 3 && closing + quiet < Hours && late >= Math.Max(3, 0.01 * total))
        {
            diagnostics.Warn(
                $"sales run past midnight, and those after it ({late:N0} figures) count on the next day; to count them with "
                    + $"the evening before, give --day-ends {Math.Max(closing + 1, Math.Min(4, closing + quiet - 1)):00}:00"
            );
        }

        int QuietFrom(int hour) => Enumerable.Range(hour, Hours).TakeWhile(own => lines[own % Hours] <= total / 500).Count();
    }
}

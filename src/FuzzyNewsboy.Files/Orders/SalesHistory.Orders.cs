namespace FuzzyNewsboy.Files;

public sealed partial class SalesHistory
{
    /// <summary>The last day with sales, even if the export was made before it ended, so that its figures are left out.</summary>
    public DateOnly LastDay => Unfinished.Select(period => period.Date).Append(Dates[^1]).Max();
}

namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Finds a stock that sales often exceed. It is not what there was to sell, but mostly what was left, and would make nearly
/// every day look sold out.
/// </summary>
internal static class ExceededStock
{
    private const int FewestDays = 3;
    private const double LeastShare = 0.1;

    public static void Forget(
        Ledger ledger,
        Slots slots,
        double[] sold,
        double[] stock,
        (string Header, string Remedy) column,
        Diagnostics diagnostics
    )
    {
        var counts = Enumerable.Range(0, ledger.Series.Count).Select(Count).Where(own => own.Known > 0).ToArray();
        int[] often = [.. counts.Where(own => IsOften(own.Over, own.Known)).Select(own => own.Id)];
        var (over, known) = (counts.Sum(own => own.Over), counts.Sum(own => own.Known));

        // A column has one meaning, even where a slow seller's full shelf hides it.
        var isAll = IsOften(over, known) || (often.Length > 0 && 4 * often.Length > counts.Length);
        if (!isAll && often.Length == 0)
            return;

        foreach (var id in isAll ? counts.Select(own => own.Id) : often)
            stock.AsSpan(slots.Of(id)).Fill(double.NaN);
        var where = isAll
            ? $"in {over:N0} of {known:N0} figures"
            : $"often for {SeriesNames.List([.. often.Select(ledger.NameOf)])}";
        diagnostics.Warn(
            $"sales exceed {Diagnostics.Quote(column.Header)} {where}, so it is not what there was to sell, and is not read"
                + (isAll ? "" : " for those")
                + (ledger.LeftOver is null ? $"; if it is what was left at closing time, give {column.Remedy}" : "")
        );

        (int Id, int Over, int Known) Count(int id)
        {
            var count = (Id: id, Over: 0, Known: 0);
            for (var slot = slots.Of(id).Start.Value; slot < slots.Of(id).End.Value; slot++)
            {
                // Goods that are weighed may sell a little more than was booked in.
                count.Over += sold[slot] > 1.02 * stock[slot] ? 1 : 0;
                count.Known += double.IsNaN(sold[slot] + stock[slot]) ? 0 : 1;
            }

            return count;
        }

        static bool IsOften(int over, int known) => over >= FewestDays && over >= LeastShare * known;
    }
}

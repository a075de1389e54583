namespace FuzzyNewsboy.Files.Input;

/// <summary>The steps from some files to one history: read them into a ledger, mend what would mislead, and net it.</summary>
internal static class Histories
{
    public static string NameOf(IReadOnlyList<InputFile> files) =>
        files switch
        {
            [var only] => only.Name,
            [var one, var other] => $"{one.Name} and {other.Name}",
            _ => FormattableString.Invariant($"{files[0].Name} and {files.Count - 1:N0} more files"),
        };

    public static SalesHistory Read(IReadOnlyList<InputFile> files, ReadOptions options, bool totalsOnly, Diagnostics diagnostics)
    {
        var sheets = MixedUnits.Settled(Open(files, options, totalsOnly, diagnostics));
        var (ledger, stated) = Entered(sheets, options, diagnostics);
        var features = Array.ConvertAll(ledger.Features, feature => feature.Settle());
        diagnostics.ThrowIfAny();

        StrayDates.Remove(ledger, diagnostics);
        Overlaps.Resolve(ledger, diagnostics);
        var slots = RepeatedDays.Remove(ledger, diagnostics);
        var unfinished = CutShort.Forget(ledger, stated, inAllShops: totalsOnly, diagnostics);
        if (options.DayEnds is null)
            LateSales.Notice(ledger, diagnostics);

        DateOnly[] dates = [.. ledger.Days.Zip(ledger.ByDay()).Where(day => day.Second.Figures > 0).Select(day => day.First)];
        if (dates.Length == 0)
            throw diagnostics.Fatal("has a header, but no sales");
        if (totalsOnly && ledger.Shops.All.Count > 0)
        {
            ledger.SumShops();
            slots = new Slots(ledger);
        }

        var netting = new Netting(ledger, slots, diagnostics);
        if (totalsOnly && ledger.Shops.All.Count > 1)
            Array.Find(sheets, sheet => sheet.Layout.Shop != Table.Absent)!.WarnOfSum(ledger.Shops.All);
        else
            netting.WarnOfSecondFigures();

        var stock = Array.Find(sheets, sheet => sheet.Layout.Stock != Table.Absent)?.StockColumn ?? default;
        var series = netting.Series(features, stock);
        return new(diagnostics.File ?? "", series, features, new Calendar(dates, stated)) { Unfinished = unfinished };
    }

    private static HistorySheet[] Open(IReadOnlyList<InputFile> files, ReadOptions options, bool totalsOnly, Diagnostics whole)
    {
        List<HistorySheet> sheets = [];
        foreach (var file in files)
        {
            var diagnostics = whole.In(file.Name);
            diagnostics.Guard(() =>
            {
                var table = HistoryHeader.FindTable(file, options, diagnostics);
                using var row = table.Rows();

                // The export of a closed day is a header alone.
                if (files.Count == 1 || row.Next())
                    sheets.Add(HistorySheet.Of(table, options, totalsOnly, diagnostics));
            });
        }

        return sheets.Count > 0 ? [.. sheets] : throw whole.Fatal("has a header, but no sales");
    }

    private static (Ledger, SalesPeriod Stated) Entered(HistorySheet[] sheets, ReadOptions options, Diagnostics diagnostics)
    {
        var ledger = new Ledger
        {
            Files = Array.ConvertAll(sheets, sheet => (sheet.Diagnostics.File ?? "", sheet.Table)),
            Features = [.. sheets[0].Layout.Features.Select(column => new FeatureColumn(sheets[0].Table.Headers[column]))],
            SoldOut = ListFor(layout => layout.SoldOut),
            Stock = ListFor(layout => layout.Stock),
            LeftOver = ListFor(layout => layout.LeftOver),
        };
        var mostEntries = sheets.Sum(sheet => (long)sheet.Table.Source.MostRows * Math.Max(1, sheet.Layout.Figures.Length));
        ledger.Expect((int)Math.Min(Limits.Rows, mostEntries));

        var dates = new DateColumn(options, diagnostics);
        List<HistoryReader> readers = [];
        foreach (var sheet in sheets)
        {
            readers.Add(new HistoryReader(sheet, ledger, dates));
            sheet.Diagnostics.Guard(readers[^1].ReadRows);
        }

        RowFilters.Report([.. sheets.Select(sheet => sheet.Filters)], diagnostics);
        var (stamps, stated) = dates.Read();
        ledger.Date(stamps);
        readers.ForEach(reader => reader.Finish());
        return (ledger, stated);

        List<double>? ListFor(Func<HistoryLayout, int> column) =>
            Array.Exists(sheets, sheet => column(sheet.Layout) != Table.Absent) ? [] : null;
    }
}

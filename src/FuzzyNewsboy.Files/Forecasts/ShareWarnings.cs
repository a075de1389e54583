namespace FuzzyNewsboy.Files;

/// <summary>Says where a history cannot correct, tell or bear out a catalogue's shares.</summary>
internal static class ShareWarnings
{
    public const string WhatHelps =
        "more shops or days would help, as would stock that varies for other reasons than demand, and the sales of the shop's "
        + "other products";

    private const string Columns = "a sold_out, stock or left_over column";

    /// <summary>For a forecast that took the spill out by these shares.</summary>
    public static void OfUsing(ShareLine[] lines, Diagnostics diagnostics)
    {
        var spilling = Array.FindAll(lines, line => line is { Typed: not 0, CrossesShops: false });
        if (spilling.Length > 0 && Array.TrueForAll(spilling, line => line.SoldOutDays == 0))
        {
            diagnostics.Warn(
                "the history shows no sell-outs of the products that have a substitute, so spill cannot be taken out of the "
                    + $"substitutes' sales, and may be counted twice; if they did sell out, give the history {Columns}"
            );
        }

        Warn(lines, line => line is { Typed: not 0, CrossesShops: true }, diagnostics, line => line.Name, names =>
            $"spill into another shop is not taken out of its sales, and may be counted twice: {names}"
        );
        OfUnclear(Array.FindAll(lines, line => line.Typed is null), "a cautious one is planned with", diagnostics);
        OfContradicted(lines, "it is obeyed, unless you write learn in its place", diagnostics);
    }

    /// <summary>For shares that were estimated for their own sake.</summary>
    public static void OfLearning(ShareLine[] lines, Diagnostics diagnostics)
    {
        OfUnclear(lines, "the estimate is little more than a guess", diagnostics);
        OfContradicted(lines, "with a history, a plan takes learn in its place", diagnostics);
    }

    private static void OfUnclear(ShareLine[] lines, string result, Diagnostics diagnostics)
    {
        var help = Array.TrueForAll(lines, line => line.Share.PooledSoldOutDays == 0)
            ? $"it shows no sell-outs to learn from, for which it needs {Columns}"
            : WhatHelps;
        Warn(lines, line => !line.Share.IsClear, diagnostics, line => $"{line.Name} ({line.Interval})", names =>
            $"the history cannot tell the share of {names}, so {result}; {help}"
        );
    }

    private static void OfContradicted(ShareLine[] lines, string result, Diagnostics diagnostics)
    {
        // Among many true shares, one in ten lies outside its interval by chance.
        var among = lines.Count(line => line.Typed is not null) is > 10 and var typed ? $", among {typed:N0} typed" : "";
        Warn(lines, line => line.IsContradicted, diagnostics, Against, names =>
            $"the history's 90 % interval excludes the tau of {names}{among}; {result}"
        );

        static string Against(ShareLine line) => $"{line.Name} ({line.Typed:0.###}, against {line.Interval})";
    }

    private static void Warn(
        ShareLine[] lines,
        Predicate<ShareLine> concerns,
        Diagnostics diagnostics,
        Converter<ShareLine, string> name,
        Func<string, string> text
    )
    {
        if (Array.FindAll(lines, concerns) is [var first, ..] all)
            diagnostics.Warn(first.Row, text(SeriesNames.List(Array.ConvertAll(all, name))));
    }
}

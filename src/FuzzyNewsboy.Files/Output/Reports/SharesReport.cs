using System.Text.Json;

namespace FuzzyNewsboy.Files.Output;

/// <summary>The result of shares: a report for people and as JSON, and as CSV or a workbook the catalogue, filled in.</summary>
internal sealed class SharesReport(ShareLine[] lines, Grid catalogue, string scope) : IReport
{
    private const int MostBesideAPlan = 20;

    /// <summary>Scripts rely on these names.</summary>
    private static readonly Column<ShareLine>[] Fields =
    [
        Column.Text<ShareLine>("shop", line => line.Shop),
        Column.Text<ShareLine>("product", line => line.Product),
        Column.Text<ShareLine>("substitute", line => line.Substitute),
        Column.Text<ShareLine>("substitute_group", line => line.Group),
        Column.Number<ShareLine>("tau", line => line.Share.Tau),
        Column.Number<ShareLine>("tau_low", line => line.Share.TauLow),
        Column.Number<ShareLine>("tau_high", line => line.Share.TauHigh),
        Column.Number<ShareLine>("sold_out_days", line => line.SoldOutDays),
        Column.Flag<ShareLine>("is_clear", line => line.Share.IsClear),
        Column.Number<ShareLine>("typed_tau", line => line.Typed),
    ];

    public static void Write(Utf8JsonWriter json, ShareLine[] lines) =>
        JsonRows.Write(json, "shares", Files.Grid.Of("", lines, Fields));

    /// <summary>The shares that another report's orders rest on, if any were learned.</summary>
    public static IEnumerable<Block> Learned(ShareLine[] lines)
    {
        var learned = Array.FindAll(lines, line => line.Typed is null);
        var rest = learned.Length > MostBesideAPlan ? $": the first {MostBesideAPlan} of {learned.Length:N0}; json has all" : "";
        return learned.Length > 0 ? [Listing($"Shares learned from the history{rest}", [.. learned.Take(MostBesideAPlan)])] : [];
    }

    public Document Document() => new("Shares", scope, [Listing(null, lines), new Paragraph([.. Remarks()])]);

    public Grid Grid() => catalogue;

    public void WriteJson(Utf8JsonWriter json) => Write(json, lines);

    private static Listing Listing(string? caption, ShareLine[] lines)
    {
        var hasTyped = Array.Exists(lines, line => line.Typed is not null);
        return new(
            caption,
            [
                new("Short of", IsText: true),
                new("They try", IsText: true),
                new("Share"),
                new("90 % interval"),
                new("Sold-out days", 2),
                .. hasTyped ? [new Heading("Typed", 1)] : Array.Empty<Heading>(),
            ],
            lines.Length,
            row =>
                lines[row] is var line
                    ?
                    [
                        ShopNames.Join(line.Shop, line.Product),
                        line.Substitute ?? $"group {line.Group}",
                        (line.Share.IsClear ? "" : "? ") + Show.Percent(100 * line.Share.Tau, 0),
                        $"{Show.Amount(100 * line.Share.TauLow, 0)} to {Show.Percent(100 * line.Share.TauHigh, 0)}",
                        Show.Amount(line.SoldOutDays, 0),
                        .. hasTyped ? [line.Typed is null ? "" : Show.Percent(100 * line.Typed, 0)] : Array.Empty<string>(),
                    ]
                    : []
        )
        {
            Weight = row => lines[row].SoldOutDays,
        };
    }

    private IEnumerable<string> Remarks()
    {
        yield return "The share is tau: how much of a product's unmet demand tries the substitute. Each estimate also draws on "
            + "the same link in other shops, and on the other links.";
        if (lines.Count(line => !line.Share.IsClear) is > 0 and var unclear)
        {
            yield return $"The history cannot tell {(unclear == 1 ? "the share" : $"the {unclear:N0} shares")} marked with ?; "
                + $"{ShareWarnings.WhatHelps}.";
        }

        yield return "To plan with each share's doubt in mind, write learn in its tau cell, and give plan the --history.";
    }
}

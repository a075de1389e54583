namespace FuzzyNewsboy.Files.Output;

/// <summary>The result of sweep: the paper's Table III.</summary>
internal sealed class SweepReport(Catalogue catalogue, PlanOptions options, IReadOnlyList<SweepRow> rows) : IReport
{
    public Document Document()
    {
        var oneLink = rows[0].Threshold is not null;
        var decimals = Enumerable
            .Range(1, 9)
            .FirstOrDefault(places => rows.All(row => Math.Round(row.Tau, places) == row.Tau), 9);
        var listing = new Listing(
            null,
            [
                new("tau"),
                .. oneLink ? [new("Threshold d20"), new("Substitute's profit")] : Array.Empty<Heading>(),
                new("Total profit"),
                new("PIEP"),
            ],
            rows.Count,
            index =>
                rows[index] is var row
                    ?
                    [
                        Show.Amount(row.Tau, decimals),
                        .. new[] { row.Threshold, row.SubstituteProfit, row.Profit }
                            .OfType<double>()
                            .Select(figure => Show.Amount(figure)),
                        Show.Percent(row.Piep),
                    ]
                    : []
        );
        return new Document(
            "Profit against tau",
            PlanDocument.Settings(options.Model, options.OrderRule, options.Optimism, options.Correlation ?? 0.25),
            rows.All(row => row.ProvenOptimal)
                ? [listing]
                : [listing, new Paragraph(["Some of these plans are the best found; they are not proven optimal."])]
        );
    }

    public Grid Grid() =>
        Files.Grid.Of(
            "Sweep",
            rows,
            Column.Number<SweepRow>("tau", row => row.Tau, NumberStyle.General),
            Column.Number<SweepRow>("threshold", row => row.Threshold),
            Column.Number<SweepRow>("substitute_profit", row => row.SubstituteProfit),
            Column.Number<SweepRow>("profit", row => row.Profit),
            Column.Number<SweepRow>("piep", row => row.Piep),
            Column.Flag<SweepRow>("proven_optimal", row => row.ProvenOptimal)
        );

    public IEnumerable<Block> Explanation() =>
        from row in rows
        let varied = catalogue.WithTau(row.Tau)
        from step in new Explanation(varied, varied.Plan(options with { IncludeRange = false })).StepsUnder(
            $"At tau {Show.Short(row.Tau)}:"
        )
        select step;

    public IEnumerable<ChartGroup> Charts() =>
        [
            new(
                "Chart",
                null,
                [
                    new Chart(
                        "Profit against τ",
                        "Share that accepts the substitute (τ)",
                        "Expected profit",
                        [new Curve("", [.. rows.Select(row => new Point(row.Tau, row.Profit))])]
                    ),
                ]
            ),
        ];
}

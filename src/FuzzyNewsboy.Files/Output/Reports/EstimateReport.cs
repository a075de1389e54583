using System.Text.Json;

namespace FuzzyNewsboy.Files.Output;

/// <summary>The result of estimate: a triangle for each product.</summary>
internal sealed class EstimateReport(IReadOnlyList<Estimate> estimates) : IReport
{
    public Grid Grid() =>
        Files.Grid.Of(
            "Estimates",
            estimates,
            Column.Text<Estimate>("product", estimate => estimate.Product),
            Column.Number<Estimate>("low", estimate => estimate.Demand.Low),
            Column.Number<Estimate>("likely", estimate => estimate.Demand.Likely),
            Column.Number<Estimate>("high", estimate => estimate.Demand.High)
        );

    public Document Document() =>
        new(
            "Demand estimates",
            "a triangle through the quartiles of past sales",
            [
                new Listing(null, [new("Product", IsText: true), new("Low"), new("Likely"), new("High")], estimates.Count, i =>
                    estimates[i] is var (product, demand)
                        ? [product, Show.Amount(demand.Low), Show.Amount(demand.Likely), Show.Amount(demand.High)]
                        : []
                ),
            ]
        );

    public void WriteJson(Utf8JsonWriter json) => JsonRows.Write(json, "products", Grid());
}

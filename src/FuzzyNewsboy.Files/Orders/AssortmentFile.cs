using FuzzyNewsboy.Files.Input;
using FuzzyNewsboy.Forecasting;
using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Files;

/// <summary>A catalogue with its suppliers, deliveries and shelf lives, matched with its sales: what order reads.</summary>
public sealed class AssortmentFile
{
    internal AssortmentFile(
        CatalogueSheet sheet,
        Assortment assortment,
        Placement[] placements,
        int[] rowNumbers,
        History? history
    ) => (Sheet, Assortment, Placements, RowNumbers, History) = (sheet, assortment, placements, rowNumbers, history);

    /// <summary>A product for each row in each shop that the row stands for, named as in "Roll (Mall)".</summary>
    public Assortment Assortment { get; }

    /// <summary>Each product's row, numbered as a spreadsheet shows it.</summary>
    public IReadOnlyList<int> RowNumbers { get; }

    /// <summary>The sales that it was matched with; null if each row has its own demand.</summary>
    public History? History { get; }

    internal CatalogueSheet Sheet { get; }

    internal Placement[] Placements { get; }

    /// <summary>
    /// Reads it. With a history a row needs no demand, and one with no shop stands for each shop that sells it.
    /// </summary>
    public static Result<AssortmentFile> Read(InputFile file, ReadOptions options, History? history) =>
        Diagnostics.Collect(file.Name, diagnostics => AssortmentReader.Read(file, options, history, diagnostics));

    /// <summary>Whether a catalogue has a column that a backtest of single periods would wrongly ignore.</summary>
    public static bool NeedsStockBacktest(InputFile file, ReadOptions options) =>
        Diagnostics
            .Collect(file.Name, diagnostics =>
            {
                var table = CatalogueSheet.FindTable(file, options with { WithSupplies = true }, diagnostics);
                return new Layout(
                    table,
                    CatalogueSheet.Choices(table, options, withSupplies: true, diagnostics),
                    withSupplies: true
                );
            })
            .Value
            is { } layout
        && (
            Array.Exists([Field.LeadTime, Field.DeliveryDays, Field.ShelfLife], layout.Has)
            || (layout.Has(Field.CaseCost) && !layout.Has(Field.Cost))
        );

    /// <summary>The same, with the orders of earlier evenings that have yet to arrive.</summary>
    public Result<AssortmentFile> With(OrderLog placed, DateOnly today) =>
        Solve(diagnostics =>
        {
            var assortment = new Assortment(Assortment.Catalogue, placed.AddTo(this, today, diagnostics));
            return new AssortmentFile(Sheet, assortment, Placements, [.. RowNumbers], History);
        });

    /// <summary>Tonight's orders, with errors and warnings in the file's rows. The options' history is ignored.</summary>
    public Result<OrderList> Order(OrderOptions options, IProgress<double>? progress, CancellationToken cancellationToken) =>
        Solve(diagnostics =>
        {
            var orders = Assortment.Order(WithSales(options), progress, cancellationToken);
            OrderWarnings.Give(this, orders, diagnostics);
            return orders;
        });

    /// <summary>Replays the history's days, as <see cref="Buyer.Backtest"/> does. The options' history is ignored.</summary>
    public Result<StockBacktest> Backtest(
        OrderOptions options,
        DateOnly? from,
        DateOnly? to,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    ) => Solve(_ => Assortment.Backtest(WithSales(options), from, to, progress, cancellationToken));

    private OrderOptions WithSales(OrderOptions options) =>
        options with { History = History, SeriesOfRow = row => Placements[row].Series };

    private Result<T> Solve<T>(Func<Diagnostics, T> solve)
        where T : class => Diagnostics.Collect(Sheet.Diagnostics.File, diagnostics => Handover.Asking(diagnostics, () =>
            {
                try
                {
                    return solve(diagnostics);
                }
                catch (InvalidInputException invalid)
                    when (invalid.Errors[0] is { Rows.Count: > 0 } or { Field: "budget" or "today" })
                {
                    throw Sheet.Explain(invalid, RowNumbers, diagnostics);
                }
            }));
}

using FuzzyNewsboy.Files.Input;

namespace FuzzyNewsboy.Files.Plain;

/// <summary>
/// Plans the kind of large file that a program writes, from text to text on every core, with no object for any row. It has no
/// messages of its own: at the first row that <see cref="CatalogueReader"/> might remark on or read differently, it gives up.
/// </summary>
internal sealed class PlainPlan(PlainText text, Layout layout, PlanOptions options)
{
    private static readonly Field[] Known =
    [
        Field.Product,
        Field.Cost,
        Field.Price,
        .. Field.Corners,
        Field.Salvage,
        Field.Penalty,
        Field.Substitute,
        Field.Tau,
    ];

    private readonly PlainLinks links = new(text, layout);

    /// <summary>Whether the closed forms alone make the plan.</summary>
    public static bool Serves(PlanOptions options) =>
        options is { Model: SubstitutionModel.Paper, OrderRule: OrderRule.Separate, Whole: false, Budget: null };

    /// <summary>Checks every row, so that nothing but the stream can fail once writing has begun.</summary>
    public static PlainPlan Of(CatalogueSheet sheet, PlanOptions options, int partBytes)
    {
        PlainText.Require(
            !sheet.Filters.HasTests
                && Array.TrueForAll(sheet.Layout.Fields, field => Array.IndexOf(Known, field) >= 0)
                && !Array.Exists(sheet.Table.Headers, header => header.Contains('%', StringComparison.Ordinal))
        );
        var plan = new PlainPlan(PlainText.Of(sheet.Table, partBytes), sheet.Layout, options);
        var hasPoints = plan.Read();
        PlainText.Require(!hasPoints || sheet.Numbers.Mark == DecimalMark.Point);
        return plan;
    }

    public void WriteRows(Stream stream)
    {
        foreach (var written in EachPart((space, part) => space.Write(part, links)))
            stream.Write(written.Csv.WrittenSpan);
    }

    /// <summary>Returns whether any number has a decimal point.</summary>
    private bool Read()
    {
        var hasPoints = false;
        try
        {
            foreach (var read in EachPart((space, part) => space.Read(part, links)))
            {
                links.Index(read.Cells);
                hasPoints |= read.Cells.HasSeenPoint;
            }
        }
        catch (InvalidInputException)
        {
            throw new RefusalException();
        }

        links.Join();
        return hasPoints;
    }

    private IEnumerable<PlainPart> EachPart(Action<PlainPart, int> work) =>
        Threads.InOrder(text.PartCount, options.MaxThreads, () => new PlainPart(text, layout, options.Optimism), work);
}

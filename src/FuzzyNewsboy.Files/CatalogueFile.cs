using FuzzyNewsboy.Files.Input;
using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files;

/// <summary>A validated catalogue, with the rows and cells that it came from.</summary>
public sealed class CatalogueFile
{
    /// <summary>In triangles: about half a second of drawing demands.</summary>
    private const int MostForRange = 2000;

    private readonly GroupReader groups;

    internal CatalogueFile(
        CatalogueSheet sheet,
        Catalogue catalogue,
        IReadOnlyList<int> rowNumbers,
        IReadOnlyList<double> orders,
        GroupReader groups
    ) => (Sheet, Catalogue, RowNumbers, Orders, this.groups) = (sheet, catalogue, rowNumbers, orders, groups);

    /// <summary>
    /// The standard column names, which are the roles of <see cref="ReadOptions.Columns"/>. Of the percentiles and further
    /// links, which run to p99 and substitute_99, only the usual ones are listed.
    /// </summary>
    public static IReadOnlyList<string> Roles =>
        [.. Field.Single.Select(known => known.Name), "p10", "p50", "p90", .. Field.Links[1].All.Select(known => known.Name)];

    /// <summary>The paper's Table I at τ = 1.</summary>
    public static InputFile Example => BuiltInFiles.Example(Purpose.Plan);

    /// <summary>The same, with the orders of its Table II.</summary>
    public static InputFile ExampleWithOrders => BuiltInFiles.Example(Purpose.Evaluate);

    /// <summary>The products, links and rules. A product in a shop is named as in "Roll (Mall)".</summary>
    public Catalogue Catalogue { get; }

    /// <summary>Each product's row, numbered as a spreadsheet shows it.</summary>
    public IReadOnlyList<int> RowNumbers { get; }

    /// <summary>Each product's order, after <see cref="ReadWithOrders"/>; otherwise empty.</summary>
    public IReadOnlyList<double> Orders { get; }

    /// <summary>The forecasts that gave the demands; null if the file did.</summary>
    public SalesForecast? Forecast => Sheet.Supplied?.Forecast;

    /// <summary>Whether <see cref="PlanOptions.IncludeRange"/> would add too little time to need asking for.</summary>
    public bool IsRangeQuick =>
        Catalogue.Products.Count <= MostForRange
        && Catalogue.Products.Sum(product => DrawingEffort(product.Demand)) <= MostForRange
        && Catalogue.Links.Count <= 20 * MostForRange;

    internal GroupReader Groups => groups;

    internal CatalogueSheet Sheet { get; }

    /// <summary>The links, if the share of any was learned.</summary>
    private CatalogueLinks? Learning => Sheet.Supplied is { Links.FirstLearned: not null } supplied ? supplied.Links : null;

    /// <summary>Reads a catalogue to plan, from delimited text or a workbook.</summary>
    public static Result<CatalogueFile> Read(InputFile file, ReadOptions options) => Read(file, options, Purpose.Plan);

    /// <summary>
    /// Reads a catalogue whose demands are one day's forecasts. A row with no history keeps its own. If the catalogue has links
    /// that the forecast was not told of by <see cref="SalesHistory.SpilloversOf"/>, it is made again with them.
    /// </summary>
    /// <exception cref="ArgumentException">The forecasts are for several days.</exception>
    public static Result<CatalogueFile> Read(InputFile file, ReadOptions options, SalesForecast forecast) =>
        Diagnostics.Collect(file.Name, diagnostics =>
        {
            var sheet = new CatalogueSheet(file, options, Purpose.Forecast, diagnostics);
            SuppliedDemands.To(sheet, file, options, forecast);
            return new CatalogueReader(sheet, Purpose.Forecast).Read();
        });

    /// <summary>Reads a catalogue that must have an order in each row.</summary>
    public static Result<CatalogueFile> ReadWithOrders(InputFile file, ReadOptions options) =>
        Read(file, options, Purpose.Evaluate);

    /// <summary>The header and first rows of what would be read, even if the columns are not those of a catalogue.</summary>
    public static Result<TablePreview> Preview(InputFile file, ReadOptions options) =>
        Diagnostics.Collect(file.Name, diagnostics => new TablePreview(CatalogueSheet.FindTable(file, options, diagnostics)));

    /// <summary>Runs the planner, and turns a conflict among the rules into errors in the file's rows.</summary>
    public Result<T> Solve<T>(Func<Catalogue, T> solve)
        where T : class => Diagnostics.Collect(Sheet.Diagnostics.File, diagnostics => Solve(solve, diagnostics));

    /// <summary>
    /// Plans the catalogue. A learned share that would leave its product with almost no stock is first lowered towards the least
    /// that it may be, since that product's demand would never be seen again.
    /// </summary>
    public Result<Plan> Plan(PlanOptions options, IProgress<double>? progress) =>
        Solve(catalogue =>
            Learning is { } links
                ? Caution.Plan(catalogue, links.LeastTau(Forecast!.Shares), own => own.Plan(options, progress)).Plan
                : catalogue.Plan(options, progress)
        );

    /// <summary>
    /// The catalogue to sweep. A group's member with no share has no links in <see cref="Catalogue"/>, and here it has.
    /// </summary>
    public Result<Catalogue> WithWholeGroups() =>
        Diagnostics.Collect(Sheet.Diagnostics.File, diagnostics =>
            groups.LinksOfTheRest(diagnostics, Catalogue.Links) is { Count: > 0 } more
                ? Solve(catalogue => catalogue.WithLinks([.. catalogue.Links, .. more]), diagnostics)
                : Catalogue
        );

    /// <summary>Values the file's own <see cref="Orders"/>, and warns of each that breaks its rules.</summary>
    /// <exception cref="InvalidOperationException">The file was read without its orders.</exception>
    public Result<Plan> Evaluate(PlanOptions options, IProgress<double>? progress) =>
        Orders.Count == 0
            ? throw new InvalidOperationException($"The file must be read by {nameof(ReadWithOrders)}.")
            : Diagnostics.Collect(Sheet.Diagnostics.File, diagnostics =>
            {
                var plan = Solve(catalogue => catalogue.Evaluate(Orders, options, progress), diagnostics);
                WarnOfBrokenRules(plan, diagnostics);
                return plan;
            });

    /// <summary>The same file with an order for each product, for <see cref="Evaluate"/>.</summary>
    internal CatalogueFile WithOrders(IEnumerable<double> orders) => new(Sheet, Catalogue, RowNumbers, [.. orders], groups);

    /// <summary>The same file with the learned shares that <see cref="Plan"/> settled on.</summary>
    internal CatalogueFile AsIn(Plan plan)
    {
        if (Learning is not { } links)
            return this;

        var taus = plan.Links.ToDictionary(link => (link.Product, link.Substitute), link => link.Tau);
        var planned = Catalogue.WithLinks(
            Catalogue.Links.Select(link => link with { Tau = taus.GetValueOrDefault((link.Product, link.Substitute)) })
        );
        return new(Sheet.With(links.Filling(links.TausIn(planned))), planned, RowNumbers, Orders, groups);
    }

    private static Result<CatalogueFile> Read(InputFile file, ReadOptions options, Purpose purpose) =>
        Diagnostics.Collect(file.Name, diagnostics =>
            new CatalogueReader(new CatalogueSheet(file, options, purpose, diagnostics), purpose).Read()
        );

    // Each of a gamma's quantiles is a search for a root.
    private static int DrawingEffort(FuzzyNumber demand) =>
        demand is GammaShape ? 50
        : demand.IsCurved ? 4
        : 1;

    private T Solve<T>(Func<Catalogue, T> solve, Diagnostics diagnostics)
    {
        try
        {
            return solve(Catalogue);
        }
        catch (InvalidInputException invalid)
        {
            throw Sheet.Explain(invalid, RowNumbers, diagnostics);
        }
    }

    private void WarnOfBrokenRules(Plan plan, Diagnostics diagnostics)
    {
        var rulesOf = Catalogue.Rules.ToDictionary(rules => rules.Product);
        for (var row = 0; rulesOf.Count > 0 && row < plan.Products.Count; row++)
        {
            var result = plan.Products[row];
            if (
                rulesOf.TryGetValue(result.Product, out var rules)
                && ColumnNames.Of(rules.BrokenBy(result.Order, result.Service)) is { } broken
            )
            {
                diagnostics.Warn(RowNumbers[row], $"the order of {result.Order} breaks the {broken}, and is valued as it is");
            }
        }
    }
}

namespace FuzzyNewsboy.Web.Tests;

public class WorkspaceTests
{
    private static readonly Sheet Typed = Sheet.Blank.WithCell(0, 0, "Bun").WithRole(1, "cost", "price");

    private static readonly Workspace Full = (
        Workspace.Empty with
        {
            Sheet = Typed,
            Sales = new(new("1", "till.csv"), DateOrder: DateOrder.Dmy, Days: "3")
            {
                Features = ["promotion"],
                Filters = [new("shop", "Mall") { Excludes = true }],
            },
            Settings = new(SubstitutionModel.Correlated, OrderRule.Joint, Budget: "500"),
        }
    )
        .Opening(Typed)
        .Overriding("Bun", "12");

    [Fact]
    public void Saved_work_comes_back()
    {
        var work = Workspace.Load(Full.Save())!;

        Assert.Equal((Full.Settings, "12", "Bun"), (work.Settings, work.Overrides["Bun"], work.Shelf[0].Sheet.At(0, 0)));
        Assert.Equal<RowFilter>(Full.Sales!.Filters, work.Sales!.Filters);
        Assert.Equal(Full.Save(), work.Save());
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("{}")]
    [InlineData("[1]")]
    [InlineData("<html>")]
    public void Other_text_is_not_work(string saved) => Assert.Null(Workspace.Load(saved));

    [Theory]
    [InlineData("\"Correlated\"", "99")]
    [InlineData("\"Joint\"", "\"Best\"")]
    [InlineData("\"Dmy\"", "7")]
    [InlineData("[\"Bun\"]", "[null]")]
    [InlineData("[\"Bun\"]", "null")]
    [InlineData("\"promotion\"", "null")]
    [InlineData("\"Mall\"", "null")]
    [InlineData("\"12\"", "null")]
    [InlineData("\"#2\"", "null")]
    [InlineData("\"500\"", "500")]
    [InlineData("\"formerSales\":[", "\"formerSales\":[null")]
    [InlineData("\"shelf\":[", "\"shelf\":[null,")]
    public void Damaged_work_is_refused(string part, string damage) =>
        Assert.Null(Workspace.Load(Full.Save().Replace(part, damage, StringComparison.Ordinal)));

    [Fact]
    public void An_export_with_the_same_headers_is_read_alike_even_after_a_mistaken_one()
    {
        var monday = new Sales(new("1", "monday.csv"), "day\titem", DateOrder: DateOrder.Dmy, Date: "2026-03-03", Days: "3");
        var mistaken = Workspace.Empty.WithSales(monday).WithSales(new(new("2", "contacts.csv"), "who\tphone"));
        var tuesday = Workspace.Load(mistaken.Save())!.WithSales(new(new("3", "tuesday.csv"), "day\titem")).Sales!;

        Assert.Null(mistaken.Sales!.DateOrder);
        Assert.Equal(("3", DateOrder.Dmy, "3", ""), (tuesday.File.Id, tuesday.DateOrder, tuesday.Days, tuesday.Date));
    }

    [Fact]
    public void A_typed_order_lasts_for_its_day_only()
    {
        var monday = Workspace.Load(Full.Opening(Typed).Overriding("Bun", "9").Save())!;
        var tuesday = new Sales(new("2", "tuesday.csv"));
        Workspace[] others =
        [
            monday.WithSales(tuesday),
            monday.WithSales(null).WithSales(tuesday),
            monday.Choosing(monday.Sales! with { Date = "2026-03-04" }),
            monday.Choosing(monday.Sales with { Days = "1" }),
        ];

        Assert.Equal("12", monday.Restoring(0).Overrides["Bun"]);
        Assert.Equal("9", monday.Choosing(monday.Sales with { Holidays = "DE" }).Overrides["Bun"]);
        Assert.All(others, work => Assert.Empty(work.Overrides));
        Assert.All(others, work => Assert.Empty(work.Restoring(0).Overrides));
        Assert.All(others, work => Assert.Equal("Bun", work.Shelf[0].Sheet.At(0, 0)));
    }

    [Fact]
    public void Another_catalogue_shelves_what_was_typed_and_it_can_be_put_back()
    {
        var mistaken = new Sheet("mistake.csv", ["a", "b"], []);
        var work = (Workspace.Empty with { Sheet = Typed }).Overriding("Bun", "12").Opening(mistaken);
        var restored = work.Restoring(0);

        Assert.Equal((mistaken, 0), (work.Sheet, work.Overrides.Count));
        Assert.Equal((Typed, "12", 0), (restored.Sheet, restored.Overrides["Bun"], restored.Shelf.Length));
    }
}

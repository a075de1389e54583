using System.Text;

namespace FuzzyNewsboy.Files.Tests;

public class CatalogueTests
{
    private static readonly Product Bun = new("Bun", 1, 2, new Triangle(80, 100, 120));

    [Theory]
    [InlineData("SKU,Item,cost,price,low,likely,high\n,Bun,1,2,80,100,120")]
    [InlineData("Artikel;EK;VK;low;likely;high\nBun;1;2;80;100;120")]
    [InlineData("product,cost,price,low,likely,high\n,€/unit,EUR,pcs,(units),Stück\nBun,1,2,80,100,120")]
    [InlineData("product,cost,price,low,likely,high,demand,substitute,tau,pack\nBun,1,2,80,100,120,-,n/a,—,N/A")]
    [InlineData("# Spring\nproduct,cost,price,low,likely,high\n# Breads, white\nBun,1,2,80,100,120")]
    public void Ordinary_files_are_read(string text) => Assert.Equal(new Catalogue([Bun]), Given.Catalogue(text).Got().Catalogue);

    [Theory]
    [InlineData("Bun,-,2,80,100,120,", "column cost: \"-\": must be a number")]
    [InlineData("Bun,1,2,80,100,120,#N/A", "column pack: \"#N/A\"")]
    [InlineData(",cents,cents,000s,000s,000s,\nBun,1,2,80,100,120,", "row 2, column cost: \"cents\"")]
    [InlineData(",%,€,,,,\nBun,1,2,80,100,120,", "\"cost (%)\" must hold plain amounts")]
    public void Nothing_that_changes_a_figure_is_taken_for_empty(string rows, string problem) =>
        Given.Catalogue($"product,cost,price,low,likely,high,pack\n{rows}").IsRefused(problem);

    [Fact]
    public void A_row_of_units_can_make_a_share_a_percentage() =>
        Assert.Equal(
            0.9,
            Given
                .Catalogue("product,cost,price,demand,service_level\n,,,,%\na,1,2,crisp 1,90")
                .Got()
                .Catalogue.Rules[0]
                .ServiceLevel
        );

    [Fact]
    public void A_guessed_role_is_said_once_and_a_standard_or_chosen_one_is_not()
    {
        const string Text = "Item,Unit cost,PRICE (€),demand\na,1,2,crisp 1";
        Assert.Equal("note: file: reading \"Item\" as product, \"Unit cost\" as cost", Given.Catalogue(Text).Said());
        Assert.Empty(Given.Catalogue(Text, Given.Columns("product=item", "cost=unit_cost")).Messages);
    }

    [Theory]
    [InlineData("min_order_value")]
    [InlineData("Max order date")]
    [InlineData("Package weight")]
    [InlineData("Rack")]
    [InlineData("Tax")]
    [InlineData("Status")]
    [InlineData("Storage cost")]
    [InlineData("Salvage date")]
    public void No_hint_misleads(string header) =>
        Assert.DoesNotContain(
            "if it is",
            Given.Catalogue($"product,cost,price,demand,{header}\na,1,2,crisp 1,5").Says("play no part").Said(),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData(ReportFormat.Csv)]
    [InlineData(ReportFormat.Xlsx)]
    public void A_plan_made_with_chosen_columns_reads_back_the_same_without_them(ReportFormat format)
    {
        var file = Given.Catalogue(
            "product,cost,price,Offer,demand,MOQ\na,1,9,2,interval 1 3,50",
            Given.Columns("price=Offer", "min_order=")
        );
        var again = CatalogueFile.Read(Given.File(file.Planned().Bytes(format)), new ReadOptions());
        Assert.Equal(new Catalogue([new Product("a", 1, 2, Trapezoid.Between(1, 3))]), again.Got().Catalogue);
    }

    [Fact]
    public void Filters_keep_any_wanted_value_of_every_header()
    {
        const string Text =
            "product,cost,price,demand,Aisle,Live\na,1,2,crisp 1,A,y\nb,1,2,crisp 1,B,y\nc,x,2,crisp 1,C,y\nd,1,2,crisp 1,A,";
        var file = Given.Catalogue(Text, Where(new("aisle", "a"), new("Aisle", "B"), new("Live", "") { Excludes = true }));
        Assert.Equal([2, 3], file.Got().RowNumbers);
        Assert.Equal(3, Encoding.UTF8.GetString(file.Planned().Bytes(ReportFormat.Csv)).Count('\n'));
        Given.Catalogue(Text, Where(new RowFilter("Aisle", "Z"))).IsRefused("it has \"A\", \"B\", \"C\"", "leaves no row");
        Given.Catalogue(Text, Where(new RowFilter("Isle", "A"))).IsRefused("the columns are \"product\"");

        static ReadOptions Where(params RowFilter[] filters) => new() { Where = filters };
    }

    [Property]
    public Property Line_ends_may_be_mixed_and_those_in_a_cell_are_kept() =>
        Prop.ForAll(Any.Many(1, 6, Any.Of("\n", "\r\n", "\r")), ends =>
        {
            var text = string.Concat(ends.Select((end, i) => $"{end}\"a\"\"{end}{i}\",1,2,crisp 1,12\" tin"));
            var file = Given.Catalogue($"product,cost,price,demand,note{text}").Got();
            Assert.Equal(ends.Select((end, i) => $"a\"{end}{i}"), file.Catalogue.Products.Select(product => product.Name));
            Assert.Equal(Enumerable.Range(2, ends.Length), file.RowNumbers);
        });

    /// <summary>A short cell's numbers are read on the stack, and a long one's on the heap.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(128)]
    [InlineData(129)]
    [InlineData(1000)]
    public void A_demand_of_any_length_keeps_every_number(int count)
    {
        var points = Enumerable.Range(1, count).Select(k => (X: 100.0 + k, Level: k / (double)count)).ToArray();
        var text = $"""
            product,cost,price,demand
            a,1,2,piecewise {string.Join(' ', points.Select(point => FormattableString.Invariant($"{point.X}:{point.Level}")))}
            b,1,2,quantiles {string.Join(' ', points.Select(point => FormattableString.Invariant($"{point.Level}:{point.X}")))}
            c,1,2,samples {string.Join(' ', Enumerable.Range(101, count))}
            """;

        Assert.Equal<FuzzyNumber>(
            [
                new PiecewiseLinear(points),
                new Quantiles(points.Select(point => (point.Level, point.X))),
                new Samples(points.Select(point => point.X)),
            ],
            Given.Catalogue(text).Got().Catalogue.Products.Select(product => product.Demand)
        );
    }

    [Fact]
    public void Huge_Poisson_demands_are_refused_before_their_tables_are_built()
    {
        var text =
            "product,cost,price,demand\n" + string.Concat(Enumerable.Range(0, 2000).Select(i => $"p{i},1,2,poisson 1e9\n"));
        var before = GC.GetAllocatedBytesForCurrentThread();
        Given.Catalogue(text).IsRefused("for a large poisson or negbin, use normal");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000_000);
    }
}

using System.Text;

namespace FuzzyNewsboy.Web.Tests;

/// <summary>A catalogue becomes cells that can be edited, and must still mean what its file meant.</summary>
public class CatalogueTests
{
    private const string Header = "product,cost,price,low,likely,high";

    private readonly Buyer buyer = new();

    [Theory]
    [InlineData("bakery.csv")]
    [InlineData("hash-name.csv")]
    [InlineData("hash-header.csv")]
    [InlineData("mixed-line-ends.csv")]
    [InlineData("dash-for-empty.csv")]
    [InlineData("merged-cells.xlsx")]
    [InlineData("percent-sign-as-text.xlsx")]
    [InlineData("hidden-row.xlsx")]
    [InlineData("strict.xlsx")]
    [InlineData("far-styled-cell.xlsx")]
    [InlineData("libreoffice.xls")]
    [InlineData("libreoffice.xlsx")]
    [InlineData($"{Header}\nBun,1.250,2.125,1,2,3\n")]
    [InlineData($"Spring\n\n{Header}\n,€,€,,,\n=Bun,1,2,1,2,3\n\"12\"\"\tpie\",1,3,1,2,3\n'=x,1,3,1,2,3\n")]
    [InlineData("product;cost;price;low;likely;high\n007;1,5;2,25;1.000;2.000;3.000\n")]
    [InlineData("product,cost,price,p25,p75,on_hand,order_cost\nBun,1,2,80,120,30,5\n")]
    [InlineData("shop,product,cost,price,demand,substitute_group,tau\nA,Bun,1,2,normal 50 8,g,0.5\nA,Pie,1,3,poisson 9,g,0.4\n")]
    public void The_cells_give_the_plan_that_the_file_gives(string source)
    {
        var file = CatalogueFile.Read(Buyer.FileOf(Buyer.Bytes(source)), new()).Value!;
        var options = new PlanOptions { IncludeRange = true };
        using var direct = new MemoryStream();
        Report.OfPlan(file, options, file.Catalogue.Plan(options)).Write(direct, ReportFormat.Json);

        Assert.Equal(Encoding.UTF8.GetString(direct.ToArray()), buyer.Download(buyer.Open(source)));
    }

    [Theory]
    [InlineData("libreoffice.ods", "xlsx")]
    [InlineData("\n", "The file is empty")]
    [InlineData("product;cost;price;low;likely;high\nBun;1;2;1,000;2,000;3,000\n", "“Decimal mark: comma”")]
    public void A_file_that_cannot_be_read_gives_a_reason_and_no_cells(string source, string reason)
    {
        var reply = buyer.TryOpen(source);

        Assert.Null(reply.Sheet);
        Assert.Contains(reason, $"{reply.Notes[0]}", StringComparison.Ordinal);
    }

    [Fact]
    public void A_catalogue_past_the_limit_is_sent_to_the_command_line()
    {
        Assert.NotNull(buyer.TryOpen(Rows(Sheet.MostRows)).Sheet);
        Assert.Equal(Sheet.TooLarge, buyer.TryOpen(Rows(Sheet.MostRows + 1)).Notes.Single().Text);

        static string Rows(int count) => Header + string.Concat(Enumerable.Range(0, count).Select(row => $"\nP{row},1,2,1,2,3"));
    }

    [Fact]
    public void Errors_are_placed_at_their_cells_past_empty_rows_and_line_breaks()
    {
        var sheet = Sheet.Blank.WithPasted(1, 0, "\"Two\nlines\"\tten\t2\t1\t2\t3\n\nPie\t1\t2\t5\t4\t6");
        var reply = buyer.Ask(Job.Plan, Workspace.Empty.Opening(sheet));

        Assert.Null(reply.View);
        Assert.Equal([(1, 1), (3, 4)], reply.Notes.SelectMany(sheet.PlacesOf));
    }

    [Theory]
    [InlineData("product,cost,price\nCroissant,1,2\n")]
    [InlineData($"{Header}\nCroissant,1,2,,,\n")]
    [InlineData("product,cost,price,p10,p90,demand\nCroissant,1,2,,,\n")]
    public void A_catalogue_with_no_demand_asks_for_the_sales(string source)
    {
        var work = buyer.Open(source);
        var note = buyer.Ask(Job.Plan, work).Notes.Single();

        Assert.Equal(MessageKind.Note, note.Kind);
        Assert.Contains("open your past sales", note.Text, StringComparison.Ordinal);
        Assert.NotNull(buyer.Ask(Job.Plan, work.WithSales(new(buyer.Hold("made-up-sales.csv")))).View);
    }

    [Theory]
    [InlineData("product,cost\nBun,1\n", "there is no price column")]
    [InlineData("product,cost,price,low,likely\nBun,1,2,3,4\n", "there is no high column")]
    public void What_sales_would_not_explain_is_still_an_error(string source, string error)
    {
        var notes = buyer.Ask(Job.Plan, buyer.Open(source)).Notes;

        Assert.StartsWith(error, notes.Single(note => note.Kind == MessageKind.Error).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Columns_in_doubt_can_be_given_their_roles()
    {
        var work = buyer.Open("What,We pay,They pay,low,likely,high\nBun,10,15,400,500,600\n");
        var named = work.Sheet!.WithRole(0, null, "product").WithRole(1, null, "cost").WithRole(2, null, "price");

        Assert.Null(buyer.Ask(Job.Plan, work).View);
        Assert.Equal("2166.67", buyer.Ask(Job.Plan, work with { Sheet = named }).View!.Figures[0].Value);
    }

    [Fact]
    public void A_role_that_the_lists_do_not_offer_can_be_taken_away()
    {
        var sheet = buyer.Open("product,cost,price,p10,p25,p90\nBun,1,2,70,80,120\n").Sheet!.WithRole(4, "p25", null);

        Assert.Equal(["product", "cost", "price", "p10", null, "p90"], buyer.Ask(Job.Plan, Workspace.Empty.Opening(sheet)).Roles);
    }
}

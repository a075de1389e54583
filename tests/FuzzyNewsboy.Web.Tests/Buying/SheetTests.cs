namespace FuzzyNewsboy.Web.Tests;

public class SheetTests
{
    private static readonly Sheet Two = new("shop", ["product", "cost", "price"], [["Bun", "1", "2"], ["Roll", "3", "4"]]);

    [Theory]
    [InlineData(0, 1, "5\t6\r\n7\t8\r\n", "Bun|5|6/Roll|7|8")]
    [InlineData(1, 0, "Tart\nPie\t9", "Bun|1|2/Tart|3|4/Pie|9")]
    [InlineData(0, 2, "5\t6", "Bun|1|5|6/Roll|3|4")]
    [InlineData(0, 1, "\t6", "Bun||6/Roll|3|4")]
    [InlineData(0, 1, "\n6\n", "Bun||2/Roll|6|4")]
    [InlineData(0, 1, "6\n\n", "Bun|6|2/Roll||4")]
    [InlineData(0, 0, "Product\tCost\nTart\t5", "Tart|5|2/Roll|3|4")]
    [InlineData(0, 0, "\"Two\nlines, \"\"big\"\"\"\t5", "Two\nlines, \"big\"|5|2/Roll|3|4")]
    [InlineData(0, 0, "12\" pizza\t5\n\"Best\" bun\t6", "12\" pizza|5|2/\"Best\" bun|6|4")]
    public void A_paste_fills_the_cells_that_a_spreadsheet_would(int row, int column, string clipboard, string cells) =>
        Assert.Equal(cells, string.Join('/', Two.WithPasted(row, column, clipboard).Rows.Select(own => string.Join('|', own))));

    [Fact]
    public void A_column_has_one_role_and_gives_up_its_former_one()
    {
        var sheet = Two.WithRole(1, "cost", "price").WithRole(1, "price", "salvage");

        Assert.Equal(["cost=", "price=", "salvage=#2"], sheet.Roles.Select(role => $"{role.Key}={role.Value}").Order());
    }
}

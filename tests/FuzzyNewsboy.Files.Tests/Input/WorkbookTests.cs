using static FuzzyNewsboy.Files.Tests.Xlsx;

namespace FuzzyNewsboy.Files.Tests;

public class WorkbookTests
{
    private const string Stale = "<calcPr fullCalcOnLoad=\"true\"/>";

    [Theory]
    [InlineData("libreoffice.xlsx")]
    [InlineData("libreoffice.xls")]
    public void What_LibreOffice_saves_is_read_as_it_shows(string name)
    {
        var catalogue = CatalogueFile.Read(Given.Saved(name), new ReadOptions()).Says("hidden or filtered rows").Got().Catalogue;
        Assert.Equal([("Crème", 0.5), ("00123", 0)], catalogue.Products.Select(product => (product.Name, product.Salvage)));
        Assert.Equal([(12, 0.9), (12, null)], catalogue.Rules.Select(rules => (rules.Pack, rules.ServiceLevel)));

        // Its days count from 1904.
        var history = SalesHistory.Read(Given.Saved(name), new ReadOptions());
        Assert.Equal(("00123 03-07:10 03-14:12", 2026), (history.Sales(), history.Got().Dates[0].Year));
    }

    [Fact]
    public void An_error_in_an_old_workbook_is_no_empty_cell()
    {
        Read(Given.Saved("errors.xls")).IsRefused("row 2, column salvage: \"#N/A\"", "row 3, column salvage: \"#DIV/0!\"");
        SalesHistory.Read(Given.Saved("errors.xls"), new ReadOptions()).IsRefused("row 2, column quantity: \"#N/A\"");
    }

    [Fact]
    public void The_bare_records_of_Excel_2_are_a_workbook()
    {
        byte[] records =
        [
            .. Record(9, [2, 0, 16, 0]),
            .. Label(0, 0, "date"),
            .. Label(0, 1, "Roll"),
            .. Label(1, 0, "2026-03-07"),
            .. Record(3, [1, 0, 1, 0, 0, 0, 0, .. BitConverter.GetBytes(12.5)]),
            .. Record(10, []),
        ];
        Assert.Equal("Roll 03-07:12.5", SalesHistory.Read(Given.File(records), new ReadOptions()).Sales());

        static byte[] Record(byte kind, byte[] body) => [kind, 0, (byte)body.Length, 0, .. body];

        static byte[] Label(byte row, byte column, string text) =>
            Record(4, [row, 0, column, 0, 0, 0, 0, (byte)text.Length, .. text.Select(letter => (byte)letter)]);
    }

    [Fact]
    public void A_workbook_with_a_password_is_said_to_have_one() =>
        Read(Given.Saved("password.xlsx")).IsRefused("has a password");

    [Fact]
    public void A_strict_workbook_is_read_with_its_dates()
    {
        var file = Of(Row("date|a") + Row("<c s=\"1\"><v>46088</v></c>|5"), "d/m/yy", isStrict: true);
        Assert.Equal("a 03-07:5", SalesHistory.Read(file, new ReadOptions()).Sales());
    }

    [Theory]
    [InlineData("#N/A")]
    [InlineData("#SPILL!")]
    public void An_error_of_any_age_is_named(string error) =>
        Salvage($"<c t=\"e\"><f>B2</f><v>{error}</v></c>").IsRefused($"column salvage: \"{error}\"");

    [Fact]
    public void A_sheets_XML_may_be_indented() =>
        Assert.Equal(0.5, Salvage("<c>\n  <f>B2/2</f>\n  <v>0.5</v>\n</c>").Got().Catalogue.Products[0].Salvage);

    [Fact]
    public void Rows_may_be_left_out_or_empty()
    {
        var rows = Row("date|a") + "<row r=\"4\"/>" + Row("2026-03-07|5").Replace("<row>", "<row r=\"9\">") + Row("2026-03-08|6");
        Assert.Equal("a 03-07:5 03-08:6", SalesHistory.Read(Of(rows), new ReadOptions()).Sales());
    }

    [Fact]
    public void A_format_that_is_not_read_is_named_and_not_called_damaged()
    {
        (InputFile File, string Name)[] files =
        [
            (Given.Saved("libreoffice.ods"), ".ods"),
            (Zip(("[Content_Types].xml", ""), ("xl/workbook.bin", "")), ".xlsb"),
            (Zip(("Index/Document.iwa", "")), "Numbers"),
            (Zip(("sales.csv", "date,a")), "zip archive"),
            (Given.File("<html><body><table><tr><td>product"), "web page"),
            (Given.File("<?xml version=\"1.0\"?><Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\">"), "2003 XML"),
            (Given.File("%PDF-1.7"), "PDF"),
            (Given.File("{\n  \"model\": \"paper\""), "JSON"),
            (Given.File([0x1F, 0x8B, 8, 0]), "gzip"),
        ];
        Assert.All(files, given =>
        {
            var result = CatalogueFile.Read(given.File, new ReadOptions());
            result.IsRefused(given.Name);
            Assert.DoesNotContain("damaged", result.Said(), StringComparison.Ordinal);
        });
    }

    [Theory]
    [InlineData("0%", "0.6", 0.6)]
    [InlineData("0.0%_);(0.0%)", "0.6", 0.6)]
    [InlineData("[Blue]0.0\\ %;[Red]-0.0%;\"-\"", "0.6", 0.6)]
    [InlineData("0\"%\"", "60", 0.6)]
    [InlineData("0\\%", "1", 0.01)]
    [InlineData("0.0\" %\";-0.0", "0.5", 0.005)]
    public void A_share_is_what_the_cell_shows(string format, string stored, double share)
    {
        var row = Row($"a|1|2|crisp 5|<c s=\"1\"><v>{stored}</v></c>");
        Assert.Equal(
            share,
            Read(Of(Row("product|cost|price|demand|service level %") + row, format)).Got().Catalogue.Rules[0].ServiceLevel
        );
        Read(Of(Row("product|cost|price|demand|salvage") + row, format)).IsRefused("not a percentage");
    }

    [Theory]
    [InlineData("0.00_%")]
    [InlineData("#,##0.00\\ [$€-407];[Red]\\-#,##0.00\\ [$€-407]")]
    [InlineData("0.00\" days\"")]
    [InlineData("[$-F800]General")]
    [InlineData("0.00E+00")]
    [InlineData("SEK 0.00")]
    public void Other_formats_leave_a_number_as_it_is(string format) =>
        Assert.Equal(0.5, Salvage("<c s=\"1\"><v>0.5</v></c>", format: format).Got().Catalogue.Products[0].Salvage);

    [Theory]
    [InlineData("<c><f>B2/2</f><v>0</v></c>", Stale, "")]
    [InlineData("<c t=\"str\"><f>B2/2</f><v></v></c>", Stale, "")]
    [InlineData("<c><f t=\"shared\" si=\"0\"/><v>0</v></c>", "", "<sheetCalcPr fullCalcOnLoad=\"1\"/>")]
    [InlineData("<c><f>B2/2</f><v/></c>", "", "")]
    [InlineData("<c><f>B2/2</f></c>", "", "")]
    public void A_formula_that_awaits_calculation_is_no_zero(string cell, string settings, string after) =>
        Salvage(cell, settings, after).IsRefused("row 2, column salvage", "recalculate");

    [Fact]
    public void A_calculated_formula_is_its_value()
    {
        Assert.Empty(Salvage("<c><f ca=\"1\">B2*0</f><v>0</v></c>").Messages);
        Assert.Empty(Salvage("<c t=\"str\"><f>\"\"</f><v></v></c>").Messages);
        Assert.Equal(0.5, Salvage("<c><f>B2/2</f><v>0.5</v></c>", Stale).Says("out of date").Got().Catalogue.Products[0].Salvage);
    }

    [Theory]
    [InlineData("<c s=\"1\"><v>46088</v></c>", "")]
    [InlineData("<c s=\"1\"><v>46087.999999999993</v></c>", "<workbookPr date1904=\"false\"/>")]
    [InlineData("<c s=\"1\"><v>44626.75</v></c>", "<workbookPr date1904=\"1\"/>")]
    [InlineData("<c><v>44626</v></c>", "<workbookPr date1904=\"true\"/>")]
    [InlineData("<c t=\"d\" s=\"1\"><v>2026-03-07T09:30:00.000</v></c>", "<workbookPr dateCompatibility=\"0\"/>")]
    public void A_date_is_the_day_that_shows(string cell, string settings) =>
        Assert.Equal(
            [new DateOnly(2026, 3, 7)],
            SalesHistory.Read(Of(Row("date|a") + Row($"{cell}|5"), "[$-409]d\\-mmm;@", settings), new ReadOptions()).Got().Dates
        );

    [Fact]
    public void A_merged_date_or_name_is_in_every_row_but_a_merged_quantity_was_sold_once() =>
        Assert.Equal(
            "a 03-07:3; b 03-07:4",
            SalesHistory
                .Read(
                    Of(
                        Row("date|product|quantity|note") + Row("2026-03-07|a|1") + Row("||2") + Row("|b|4") + Row("|b||late"),
                        after: Merged("A2:A5", "B2:B3", "C4:C5")
                    ),
                    new ReadOptions()
                )
                .Sales()
        );

    [Fact]
    public void A_header_may_be_merged_over_two_rows() =>
        Assert.Equal(
            new Triangle(3, 4, 5),
            Read(
                Of(
                    Row("product|cost|price|Demand") + Row("|||low|likely|high") + Row("a|1|2|3|4|5"),
                    after: Merged("A1:A2", "B1:B2", "C1:C2", "D1:F1")
                )
            ).Got().Catalogue.Products[0].Demand
        );

    [Fact]
    public void Text_is_its_runs_without_their_phonetic_guide() =>
        Assert.Equal(
            "抹茶 cake",
            Read(
                Of(
                    Row("product|cost|price|demand")
                        + Row(
                            "<c t=\"inlineStr\"><is><r><rPr><b/></rPr><t>抹茶</t></r><r><t xml:space=\"preserve\"> </t></r>"
                                + "<r><t>cake</t></r><rPh sb=\"0\" eb=\"2\"><t>マッチャ</t></rPh></is></c>|1|2|crisp 1"
                        )
                )
            ).Got().Catalogue.Products[0].Name
        );

    private static string Merged(params string[] ranges) =>
        $"<mergeCells>{string.Concat(ranges.Select(range => $"<mergeCell ref=\"{range}\"/>"))}</mergeCells>";

    private static Result<CatalogueFile> Read(InputFile file) => CatalogueFile.Read(file, new ReadOptions());

    private static Result<CatalogueFile> Salvage(string cell, string settings = "", string after = "", string format = "0") =>
        Read(Of(Row("product|cost|price|demand|salvage") + Row($"a|1|2|crisp 5|{cell}"), format, settings, after));
}

using System.IO.Compression;
using ClosedXML.Excel;

namespace FuzzyNewsboy.Cli.Tests;

public class WorkbookTests
{
    [Fact]
    public void A_dressed_up_workbook_gives_the_same_plan() =>
        Assert.Equal(
            Run.Of("plan --example --format json").Output,
            Run.Of(
                "plan - --format json",
                Workbooks.Example(sheet =>
                {
                    sheet.Cell("H2").Style.NumberFormat.Format = "0%";
                    sheet.Cell("H1").Value = "Tau %";
                    sheet.Cell("B2").Value = "10,00 €";
                    sheet.Cell("K3").Value = "ask the supplier";
                    sheet.Cell("A5").Value = "Total";
                    sheet.Row(1).InsertRowsAbove(2);
                    sheet.Column(1).InsertColumnsBefore(1);
                    sheet.Cell("A1").Value = "Spring order";
                    sheet.Workbook.AddWorksheet("Notes", 1).Cell("A1").Value = "Read me";
                })
            ).Succeeded.Output
        );

    [Fact]
    public void A_numeric_cell_is_never_ambiguous_and_a_code_keeps_its_zeros()
    {
        var run = Run.Of(
            "plan - --format json",
            Workbooks.Example(sheet =>
            {
                sheet.Cell("B2").Value = 1.255;
                sheet.Cell("A2").SetValue(123).Style.NumberFormat.Format = "00000";
            })
        );
        Assert.Equal("00123", run.Texts("product")[0]);
        Near.Relative(1.255, run.Numbers("spend")[0] / run.Numbers("order")[0]);
    }

    [Theory]
    [InlineData(1234, "000\\-0000", "000-1234")]
    [InlineData(123, "\"SKU\"00000", "SKU00123")]
    [InlineData(1.1, "0.00", "1.10")]
    [InlineData(1234, "#,##0", "1234")]
    public void A_code_is_read_as_it_shows(double code, string format, string name) =>
        Assert.Equal(
            name,
            Run.Of(
                    "plan - --format json",
                    Workbooks.Example(sheet => sheet.Cell("A2").SetValue(code).Style.NumberFormat.Format = format)
                )
                .Texts("product")[0]
        );

    [Fact]
    public void An_output_never_replaces_input_that_it_does_not_hold()
    {
        using var folder = new Scratch();
        var (book, history) = (folder["shop.xlsx"], folder.Write("sales.csv", "date,P-I\n2024-01-01,5"));
        File.WriteAllBytes(book, Workbooks.Example(sheet => sheet.Workbook.AddWorksheet("Suppliers")));
        Run.With("plan", book, "-o", book).Fails(1, "would lose its sheet \"Suppliers\"");
        Run.With("estimate", history, "--into", book, "-o", book).Fails(1, "would lose its sheet");
        Run.With("estimate", history, "-o", history).Fails(2, "would replace the history");
        Run.With("sweep", book, "-o", book).Fails(2, "not a catalogue");

        File.WriteAllBytes(book, Run.Of("plan --example --format xlsx").Bytes);
        Assert.Empty(Run.With("plan", book, "-o", book).Succeeded.Messages);
    }

    [Fact]
    public void Two_possible_sheets_need_a_choice()
    {
        var book = Workbooks.Example(sheet => sheet.CopyTo("Autumn").Cell("A2").SetValue("Pumpkin"));
        Run.Of("plan -", book).Fails(1, "\"Spring\" and \"Autumn\"", "--sheet");
        Run.Of("plan - --sheet Winter", book).Fails(1, "--sheet can be \"Spring\", \"Autumn\"");
        Assert.Equal("Pumpkin", Run.Of("plan - --sheet autumn --format json", book).Texts("product")[0]);
    }

    [Fact]
    public void An_error_a_date_or_an_uncalculated_formula_is_never_a_default() =>
        Run.Of(
                "plan -",
                Workbooks.Example(sheet =>
                {
                    (sheet.Cell("I1").Value, sheet.Cell("I2").Value, sheet.Cell("B3").Value) = (
                        "salvage",
                        XLError.NoValueAvailable,
                        new DateTime(2024, 5, 1)
                    );
                    sheet.Cell("I3").FormulaA1 = "B2/10";
                })
            )
            .Fails(
                1,
                "row 2, column salvage: \"#N/A\"",
                "row 3, column salvage: \"#formula with no saved value\"",
                "row 3, column cost: \"2024-05-01\""
            );

    [Fact]
    public void A_workbook_that_unpacks_beyond_the_limit_is_refused_unread()
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            using var entry = zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open();
            var zeros = new byte[1_000_000];
            for (var block = 0; block <= 1000; block++)
                entry.Write(zeros);
        }

        Run.Of("plan -", bytes.ToArray()).Fails(1, "unpacks to more than the limit of 1,000,000,000 bytes");
        Run.Of("plan -", Workbooks.Example(sheet => sheet.Cell(1_000_000, 16_000).Value = 1))
            .Fails(1, "spans more than the limit");
    }
}

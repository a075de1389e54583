using System.Globalization;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using System.Text;
using FuzzyNewsboy.Files.Output;

namespace FuzzyNewsboy.Files.Tests;

/// <summary>What a program that embeds the library relies on.</summary>
public class LibraryTests
{
    [Fact]
    public void An_error_is_a_value_that_knows_its_cell() =>
        Assert.Equal(
            [new Message(MessageKind.Error, "must be a number") { File = "file", Rows = [2], Column = "Cost", Value = "ten" }],
            Given.Catalogue("product,Cost,price,demand\na,ten,2,crisp 1").Messages
        );

    [Fact]
    public void A_preview_shows_a_table_whose_roles_are_unknown()
    {
        var preview = SalesHistory.Preview(Given.File("Rapor\nTarih;Ürün;Adet\n7.3.2026;Simit;10"), new ReadOptions()).Got();
        Assert.Equal(["Tarih", "Ürün", "Adet"], preview.Headers);
        Assert.Equal(["7.3.2026", "Simit", "10"], preview.Rows.Single());
    }

    [Theory]
    [InlineData(ReportFormat.Table)]
    [InlineData(ReportFormat.Html)]
    [InlineData(ReportFormat.Csv)]
    public void The_callers_culture_neither_shows_nor_changes(ReportFormat format)
    {
        var (before, odd) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = ("·", "~");
        var expected = Written();
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal((expected, odd), (Written(), CultureInfo.CurrentCulture));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        string Written() =>
            Encoding.UTF8.GetString(CatalogueFile.Read(CatalogueFile.Example, new ReadOptions()).Planned().Bytes(format))
            + Given.History("date,a\n2026-03-07,-1.5").Said();
    }

    [Fact]
    public void A_format_that_cannot_hold_a_report_says_so_and_writes_nothing()
    {
        using var bytes = new MemoryStream();
        var report = Given.Catalogue($"product,cost,price,demand\n{new string('a', 40_000)},1,2,crisp 1").Planned();
        Assert.Contains("write CSV instead", report.Write(bytes, ReportFormat.Xlsx).Single().Text, StringComparison.Ordinal);
        Assert.Single(Report.Template.Write(bytes, ReportFormat.Html));
        Assert.Equal(0, bytes.Length);
    }

    [Fact]
    public void No_column_mixes_amounts_with_and_without_separators()
    {
        var report = Given.Catalogue("product,cost,price,demand\n1234,1,3,crisp 5875.44\nb,1,2,crisp 133850.92").Planned();
        Assert.Matches(@"\n1234 +5,875\.44 +5,875\.44 +11,750\.88", Encoding.UTF8.GetString(report.Bytes(ReportFormat.Table)));
        Assert.DoesNotContain("<td>5875", Encoding.UTF8.GetString(report.Bytes(ReportFormat.Html)), StringComparison.Ordinal);
    }

    [Fact]
    public void The_reader_knows_every_column_that_a_plan_adds() =>
        Assert.Equal([.. ColumnNames.Results, ColumnNames.Stock], PlanGrid.Results.Select(column => Header.Key(column.Name)));

    [Fact]
    public void It_uses_no_console_and_no_path()
    {
        using var assembly = new PEReader(File.OpenRead(typeof(Report).Assembly.Location));
        var metadata = assembly.GetMetadataReader();
        var types = metadata.TypeReferences.Select(type => metadata.GetString(metadata.GetTypeReference(type).Name)).ToList();
        Assert.Contains("Stream", types);
        Assert.Empty(types.Intersect(["Console", "File", "FileInfo", "FileStream", "Directory", "Path"]));
    }

    /// <summary>Each has a namespace of its own, so neither can call the other without naming it.</summary>
    [Theory]
    [InlineData("Input", "Output")]
    [InlineData("Output", "Input")]
    public void Reading_and_writing_do_not_call_each_other(string folder, string other)
    {
        var sources = Directory.GetFiles(Path.Combine(Source(), folder), "*.cs", SearchOption.AllDirectories);
        Assert.NotEmpty(sources);
        Assert.All(sources, path =>
        {
            Assert.Contains($"namespace FuzzyNewsboy.Files.{folder};", File.ReadAllText(path), StringComparison.Ordinal);
            Assert.DoesNotMatch($@"Files\.{other}\b|\b{other}\.[A-Z]", File.ReadAllText(path));
        });
    }

    private static string Source([CallerFilePath] string here = "") =>
        Path.Combine(Path.GetDirectoryName(here) ?? "", "../../src/FuzzyNewsboy.Files");
}

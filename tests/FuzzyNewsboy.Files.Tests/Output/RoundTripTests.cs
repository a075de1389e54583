using ClosedXML.Excel;
using FuzzyNewsboy.Files.Input;
using FuzzyNewsboy.Files.Output;

namespace FuzzyNewsboy.Files.Tests;

public class RoundTripTests
{
    /// <summary>Pieces that mean something to CSV, XML, a spreadsheet or the reader, and any other character.</summary>
    private static Arbitrary<string[]> Pieces =>
        Any.Many(
            0,
            5,
            Any.From(
                Gen.OneOf(
                    Gen.Elements("\"", "'", " ", "=", "#", ",", "\r", "\n", "a", "_x0041", "_", " \"a\"", "=\"1\""),
                    Gen.Elements(
                        "\t",
                        ";",
                        "|",
                        "-",
                        "+",
                        "@",
                        "1",
                        "<",
                        "&",
                        "\0",
                        "\u001A",
                        "\uFEFF",
                        "\uFFFF",
                        "🍵",
                        "sep=",
                        "n/a"
                    ),
                    Gen.Choose(0, 0xD7FF).Select(code => $"{(char)code}")
                ),
                _ => []
            )
        );

    [Property(MaxTest = 1500)]
    public Property Any_text_in_any_cell_survives_writing_and_reading() =>
        Prop.ForAll(
            Any.Of(ReportFormat.Csv, ReportFormat.CsvWithBom, ReportFormat.Xlsx),
            Any.Many(1, 4, Pieces),
            (format, picks) =>
            {
                var texts = Array.ConvertAll(picks, pieces => string.Concat(pieces));
                Column<string>[] columns =
                [
                    Column.Text<string>("first", text => text),
                    Column.Number<string>("number", _ => 1),
                    Column.Text<string>("last", text => text),
                ];
                using var bytes = new MemoryStream();
                Formats.Write(new CatalogueReport(Grid.Of("Sheet", texts, columns)), format, bytes);

                using var row = FileKinds.Sources(Given.File(bytes.ToArray()), new ReadOptions(), new Diagnostics(""))[0].Open();
                List<(string, string)> read = [];
                while (row.Next())
                    read.Add((row[0].ToString(), row[2].ToString()));
                Assert.Equal(texts.Select(text => (text, text)).Prepend(("first", "last")), read);
            });

    [Property(MaxTest = 200)]
    public Property Any_name_and_note_survive_being_planned_twice() =>
        Prop.ForAll(Any.Of(ReportFormat.Csv, ReportFormat.Xlsx), Pieces, Pieces, (format, start, pieces) =>
        {
            var (name, note) = (Names.Trim($"{string.Concat(start)}x").ToString(), string.Concat(pieces));
            Column<int>[] columns =
            [
                Column.Text<int>("product", _ => name),
                Column.Number<int>("cost", _ => 1),
                Column.Number<int>("price", _ => 2),
                Column.Text<int>("demand", _ => "crisp 1"),
                Column.Text<int>("note", _ => note),
            ];
            using var first = new MemoryStream();
            CsvWriter.Write(Grid.Of("", [0], columns), first);

            var file = Read(Read(Read(first.ToArray()).Planned().Bytes(format)).Planned().Bytes(format)).Got();
            using var row = file.Sheet.Table.Rows();
            row.Next();
            Assert.Equal((name, note), (file.Catalogue.Products.Single().Name, row[4].ToString()));
        });

    [Theory]
    [InlineData(" a b ")]
    [InlineData("<a> & 抹茶")]
    [InlineData("a\nb")]
    public void Another_library_reads_the_same_text(string text)
    {
        using var book = new XLWorkbook(XlsxWriter.Pack([Grid.Of("Sheet", [text], Column.Text<string>("text", own => own))]));
        Assert.Equal(text, book.Worksheet(1).Cell("A2").GetText());
    }

    private static Result<CatalogueFile> Read(byte[] bytes) => CatalogueFile.Read(Given.File(bytes), new ReadOptions());
}

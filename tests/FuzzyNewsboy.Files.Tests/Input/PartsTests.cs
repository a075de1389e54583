using System.Text;
using FuzzyNewsboy.Files.Input;

namespace FuzzyNewsboy.Files.Tests;

/// <summary>A large catalogue is copied in parts, on several threads. They must hold just the rows that were read.</summary>
public class PartsTests
{
    private static readonly string[] Pieces =
    [
        .. "a|é|寿|12| |,|,|;|\n|\n|\r\n|\r\n|\r|\r\r\n|\"|\"\"|\uFEFF|#".Split('|'),
        .. ",\"a\nb\",|;\"a\r\nb\";|\n\"\r\",|,\"a\"\"\n\"\n|12\" pizza".Split('|'),
        "long enough,for the reader;to scan it,in vectors;of 32 characters or more",
    ];

    [Property(MaxTest = 10_000)]
    public Property The_parts_of_any_text_have_its_rows_and_their_numbers() =>
        Prop.ForAll(Any.From(Gen.Choose(0, int.MaxValue - 1), _ => []), seed =>
        {
            var random = new Random(seed);
            var text = string.Concat(random.GetItems(random.GetItems(Pieces, 8), random.Next(1, 60)));
            var source = new DelimitedText(Encoding.UTF8.GetBytes(text), random.Next(2) == 0 ? ',' : ';', lines: 100);
            if (Diagnostics.Collect(null, _ => Rows(source.Open)).Value is not { } whole)
                return;

            var parts = source.Parts(random.Next(1, 3) * random.Next(1, 60)).ToArray();
            Assert.Equal(whole, parts.SelectMany(part => Rows(part.Open)));
            Assert.All(parts, part => Assert.All(Rows(part.Open), row => Assert.True(row.Number >= part.FirstRow)));
        });

    [Fact]
    public void A_large_European_catalogue_is_planned_as_its_plain_twin()
    {
        var rows = Enumerable.Range(0, 20_000).Select(i => $"p{i},1.5,{2 + i % 7}.25,3,4,{9 + i % 5},p{i ^ 5},0.5").ToArray();
        var european = rows.Select((row, i) => row.Replace(',', ';').Replace('.', ',') + (i % 997 == 0 ? "\r\n\r\n# soon" : ""));
        const string Header = "product,cost,price,low,likely,high,substitute,tau";
        var plain = Given.File($"{Header}\n{string.Join('\n', rows)}");
        Assert.Equal(
            Report.OfPlainPlan(plain, new(), new())!.Got().Bytes(ReportFormat.Csv),
            Given
                .Catalogue($"Sortiment\r\n{Header.Replace(',', ';')}\r\n{string.Join("\r\n", european)}")
                .Planned()
                .Bytes(ReportFormat.Csv)
        );
    }

    private static List<(int Number, string Cells)> Rows(Func<RowCursor> open)
    {
        List<(int, string)> rows = [];
        using var row = open();
        while (row.Next())
            rows.Add((row.Number, string.Join('|', row.ToArray().Select((_, column) => row[column].ToString()))));
        return rows;
    }
}

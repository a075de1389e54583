using System.Globalization;
using System.Text;

namespace FuzzyNewsboy.Files.Tests;

/// <summary>The quick way through a plain file must give what the usual way gives, to the byte, or give up.</summary>
public class PlainPlanTests
{
    /// <summary>Cells and headers that the usual reader remarks on, refuses, or reads in a way of its own.</summary>
    private static readonly string[] Oddities =
    [
        .. "|-|n/a|none|0|1|2|.|.5|5.|007|1.234|1.2.3|1e2|-1|+1|50%|5 EUR|1 000|1234567890123456|999999999999999".Split('|'),
        .. "Total|sum|Subtotal A|#1|#N/A|#formula with no saved value|p0|p1|P1|p 1| p1|p1 |-p|=p|'p|é|a;b|a\tb".Split('|'),
        .. "\"p1\"|\"a,b\"|\"|,|1,5|\n|\r|\r\n|\n\n|\u001A|\0|pcs|pack|order|stock|sales|shop|tau %|cost|sku".Split('|'),
        .. "\"\"|\"\"\"\"|\"\"\"|\"a\"b\"|a\"b|\"a\"b|a\"\"b".Split('|'),
        .. " \"a\"|\"a\" |\"a\nb\"|\"a\rb\"|\"1,5\"|\"2\"|\" p1\"|=\"p1\"".Split('|'),
        .. "\"Total, all\"|\"#1\"|\"-\"|\"=p\"|'=p|+p|@p|-5|–|\u00A0p|p\u3000|\u200Bp|Итого|合計|Σ|Ã©|e\u0301|\uFFFD".Split('|'),
    ];

    private static Arbitrary<int> Seeds => Any.From(Gen.Choose(0, int.MaxValue - 1), _ => []);

    [Property(MaxTest = 400)]
    public Property A_plain_file_takes_the_quick_way_to_the_same_bytes() =>
        Prop.ForAll(Seeds, seed => Assert.True(AgreesOrGivesUp(new Random(seed), oddities: 0)));

    [Property(MaxTest = 6000)]
    public Property Any_other_file_gives_the_same_bytes_or_is_left_to_the_usual_reader() =>
        Prop.ForAll(Seeds, Any.Of(1, 1, 2), (seed, oddities) =>
        {
            AgreesOrGivesUp(new Random(seed), oddities);
        });

    [Theory]
    [InlineData("a,1,2,3,4,5,c,1\nb,1,2,3,4,5,c,1\nc,1,2,3,4,5,,")]
    [InlineData("a,1,2,3,4,5,a,1")]
    [InlineData("a,1,2,3,4,5,,\na,1,2,3,4,5,,")]
    [InlineData("a,1,2,3,4,5,B,1\nb,1,2,3,4,5,,")]
    [InlineData("a,1,2,3,4,5,none,0\nnone,1,2,3,4,5,,")]
    [InlineData("a,1.234,2,3,4,5,,")]
    [InlineData("a,1,2,3,4,5,,,\n1,2,3,4,5,,")]
    [InlineData("")]
    public void It_gives_up_on_rows_that_look_plain_and_are_not(string rows) =>
        Assert.Null(Report.OfPlainPlan(Given.File(Header + rows), new ReadOptions(), new PlanOptions(), partBytes: 1));

    [Fact]
    public void It_gives_up_on_options_that_need_more_than_the_closed_forms()
    {
        var file = Given.File(Header + "a,1,2,3,4,5.5,,");
        PlanOptions[] plans =
        [
            new() { Whole = true },
            new() { Budget = 1 },
            new() { OrderRule = OrderRule.Joint },
            new() { Model = SubstitutionModel.Independent },
        ];
        ReadOptions[] readings = [new() { DecimalMark = DecimalMark.Comma }, new() { Where = [new RowFilter("product", "a")] }];

        Assert.NotNull(Report.OfPlainPlan(file, new ReadOptions(), new PlanOptions(), partBytes: 1));
        Assert.All(plans, options => Assert.Null(Report.OfPlainPlan(file, new ReadOptions(), options, partBytes: 1)));
        Assert.All(readings, reading => Assert.Null(Report.OfPlainPlan(file, reading, new PlanOptions(), partBytes: 1)));
    }

    [Fact]
    public void A_large_file_has_the_same_report_in_every_format()
    {
        var rows = Enumerable.Range(0, 4000).Select(i => $"p{i},1.5,{2 + i % 7},3,4,9,p{i ^ 5},1\n");
        var text = Header + string.Concat(rows);
        var quick = Report.OfPlainPlan(Given.File(text), new ReadOptions(), new PlanOptions())!.Got();
        var usual = Given.Catalogue(text).Planned();

        Assert.All([ReportFormat.Csv, ReportFormat.CsvWithBom, ReportFormat.Json, ReportFormat.Table], format =>
            Assert.Equal(usual.Bytes(format), quick.Bytes(format))
        );
    }

    [Fact]
    public void A_file_in_an_older_encoding_gets_the_same_names_and_warning()
    {
        var file = Given.File(Encoding.Latin1.GetBytes(Header + "Crème,1,2.5,3,4,5,Pâté,1\nPâté,1,2,3,4,5,,"));
        var (quick, usual) = (Report.OfPlainPlan(file, new(), new(), partBytes: 1)!, CatalogueFile.Read(file, new()));
        Assert.Equal(usual.Said(), quick.Said());
        Assert.Equal(usual.Planned().Bytes(ReportFormat.Csv), quick.Got().Bytes(ReportFormat.Csv));
    }

    private static string Header => "product,cost,price,low,likely,high,substitute,tau\n";

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>Returns whether the quick way took the file.</summary>
    private static bool AgreesOrGivesUp(Random random, int oddities)
    {
        var rows = PlainRows(random);
        var quoted = Pick(random, 0, 0, 0.1, 1);
        foreach (var row in rows)
        {
            for (var i = 0; i < row.Length; i++)
            {
                if (row[i].AsSpan().ContainsAny(',', '"') || random.NextDouble() < quoted)
                    row[i] = $"\"{row[i].Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
            }
        }

        for (var i = 0; i < oddities; i++)
            rows[random.Next(rows.Length)][random.Next(rows[0].Length)] = Oddities[random.Next(Oddities.Length)];

        string[] ends = random.GetItems(["\n", "\r\n"], 2);
        var lines = string.Concat(rows.Select(row => string.Join(',', row) + ends[random.Next(2)]));
        var file = Given.File((random.Next(4) == 0 ? "\uFEFF" : "") + lines.TrimEnd() + Pick(random, "", "\n", "\r\n\n"));
        var options = new PlanOptions { Optimism = random.Next(5) / 4.0, MaxThreads = random.Next(1, 4) };
        if (Report.OfPlainPlan(file, new ReadOptions(), options, partBytes: random.Next(1, lines.Length / 2)) is not { } quick)
            return false;

        var usual = CatalogueFile.Read(file, new ReadOptions());
        var expected = Report.OfPlan(usual.Got(), options, usual.Got().Catalogue.Plan(options));
        Assert.Equal(usual.Said(), quick.Said());
        Assert.Equal(expected.LeftOut, quick.Got().LeftOut);
        Assert.Equal(
            Encoding.UTF8.GetString(expected.Bytes(ReportFormat.Csv)),
            Encoding.UTF8.GetString(quick.Got().Bytes(ReportFormat.Csv))
        );
        return true;
    }

    /// <summary>A header and its rows: columns in any order, vertical sides, losses, and links that run any way.</summary>
    private static string[][] PlainRows(Random random)
    {
        string[][] optional = [["salvage"], ["penalty"], ["note"], ["substitute", "tau"], ["substitute", "tau"]];
        string[] columns =
        [
            .. "product cost price low likely high".Split(' '),
            .. optional.Where(_ => random.Next(2) == 0).SelectMany(names => names).Distinct(),
        ];
        int[] targets = [.. Enumerable.Range(1, random.Next(1, 30))];
        var kinds = Pick<string[]>(random, ["p"], ["p", "Crème ", "Ben & Jerry's ", "Loaf, white ", "12\" pizza ", "寿司", "🥐"]);
        random.Shuffle(columns);
        random.Shuffle(targets.AsSpan(random.Next(targets.Length)));
        return [columns, .. targets.Select((target, row) => Row(row, target % targets.Length))];

        string[] Row(int row, int target)
        {
            var (cost, price, scale) = (random.Next(900), random.Next(2000), Pick(random, 0.01m, 1, 1, 1e9m));
            decimal[] corners = [.. Enumerable.Range(0, 3).Select(_ => scale * random.Next(8) * random.Next(99)).Order()];
            var isLinked = target != row && random.Next(3) > 0;
            return Array.ConvertAll(columns, column =>
                column switch
                {
                    "product" => Name(row),
                    "cost" => Spelt(cost * 0.01m),
                    "price" => Spelt(price * 0.01m),
                    "low" => Spelt(corners[0]),
                    "likely" => Spelt(corners[1]),
                    "high" => Spelt(corners[2]),
                    "salvage" => Pick(random, "", Spelt(Math.Min(cost, price) * 0.01m), Spelt(Math.Min(cost, price) / 200)),
                    "penalty" => Pick(random, "", "0", "2.5"),
                    "substitute" => isLinked ? Name(target) : "",
                    "tau" => isLinked ? Spelt(random.Next(11) * 0.1m) : "",
                    _ => Pick(random, "", "Aisle 4-b (top)", "1.50", Name(row)),
                }
            );
        }

        string Name(int row) => $"{kinds[row % kinds.Length]}{row}";
        static string Spelt(decimal number) => number.ToString(CultureInfo.InvariantCulture);
    }
}

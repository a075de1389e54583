using System.Globalization;
using System.Text;

namespace FuzzyNewsboy.Files.Tests;

/// <summary>Files from text, and results as text.</summary>
internal static class Given
{
    public static InputFile File(string text) => File(Encoding.UTF8.GetBytes(text));

    public static InputFile File(byte[] bytes) => InputFile.From("file", new MemoryStream(bytes));

    public static InputFile Saved(string name) =>
        File(System.IO.File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Input", "Saved", name)));

    /// <summary>Roles written as "product=Artikel".</summary>
    public static ReadOptions Columns(params string[] roles) =>
        new() { Columns = roles.Select(role => role.Split('=')).ToDictionary(role => role[0], role => role[1]) };

    public static Result<SalesHistory> History(string text, ReadOptions? options = null) =>
        SalesHistory.Read(File(text), options ?? new ReadOptions());

    public static Result<CatalogueFile> Catalogue(string text, ReadOptions? options = null) =>
        CatalogueFile.Read(File(text), options ?? new ReadOptions());

    public static byte[] Bytes(this Report report, ReportFormat format)
    {
        using var bytes = new MemoryStream();
        Assert.Empty(report.Write(bytes, format));
        return bytes.ToArray();
    }

    public static Report Planned(this Result<CatalogueFile> file) =>
        Report.OfPlan(file.Got(), new PlanOptions(), file.Got().Catalogue.Plan(new PlanOptions()));

    public static T Got<T>(this Result<T> result)
        where T : class
    {
        Assert.True(result.Succeeded, result.Said());
        return result.Value;
    }

    public static string Said<T>(this Result<T> result)
        where T : class => string.Join('\n', result.Messages);

    public static Result<T> Says<T>(this Result<T> result, params string[] fragments)
        where T : class
    {
        Assert.All(fragments, fragment =>
            Assert.True(result.Said().Contains(fragment, StringComparison.Ordinal), $"no {fragment} in: {result.Said()}")
        );
        return result;
    }

    public static void IsRefused<T>(this Result<T> result, params string[] fragments)
        where T : class => Assert.False(result.Says(fragments).Succeeded);

    /// <summary>Each series as "North/Bun 03-07:10 03-14:12".</summary>
    public static string Sales(this Result<SalesHistory> history) =>
        string.Join(
            "; ",
            from series in history.Got().Series
            let sales = series.Dates.ToArray().Zip(series.Quantities.ToArray(), Sale)
            select $"{(series.Shop is null ? "" : $"{series.Shop}/")}{series.Product} {string.Join(' ', sales)}"
        );

    private static string Sale(DateOnly date, double sold) => string.Create(CultureInfo.InvariantCulture, $"{date:MM-dd}:{sold}");
}

using System.Globalization;

namespace FuzzyNewsboy.Forecasting;

/// <summary>The sales of one product in one shop. Compares by value.</summary>
public sealed record Series
{
    // Columns, because a history has millions of sales. NaN is a value that is not known, and the last two may be empty.
    private readonly ReadOnlyMemory<DateOnly> dates;
    private readonly ReadOnlyMemory<double> quantities;
    private readonly ReadOnlyMemory<bool> soldOut;
    private readonly ReadOnlyMemory<double> stocks;

    /// <summary>Describes a series. A date that is left out is not known: it is not a day with no sales.</summary>
    /// <param name="product">Any text that is not blank.</param>
    /// <param name="sales">In rising order of date, each date once.</param>
    /// <exception cref="InvalidInputException">The dates do not rise, or a date or figure is out of range.</exception>
    public Series(string product, IEnumerable<Sale> sales)
    {
        Sale[] all = [.. Checks.That.Named(product).Given(sales).Then(sales)];
        Check(all).OrThrow();
        Product = product;
        dates = Array.ConvertAll(all, sale => sale.Date);
        quantities = Array.ConvertAll(all, sale => sale.Quantity ?? double.NaN);
        soldOut = Array.ConvertAll(all, sale => sale.SoldOut || sale.Quantity >= sale.Stock);
        stocks = Array.Exists(all, sale => sale.Stock is not null)
            ? Array.ConvertAll(all, sale => sale.Stock ?? double.NaN)
            : null;
    }

    /// <summary>Shares a reader's columns, which are sorted and in range, and which nobody will change.</summary>
    internal Series(
        string product,
        ReadOnlyMemory<DateOnly> dates,
        ReadOnlyMemory<double> quantities,
        ReadOnlyMemory<bool> soldOut,
        ReadOnlyMemory<double> stocks
    )
    {
        (Product, this.dates, this.quantities, this.soldOut, this.stocks) = (product, dates, quantities, soldOut, stocks);
        if (Dates is [var first, ..])
            CheckYear(first).Add(CheckYear(Dates[^1])).OrThrow();
    }

    /// <summary>The product's name.</summary>
    public string Product { get; }

    /// <summary>The shop's name; null if the history has no shops.</summary>
    public string? Shop { get; init; }

    /// <summary>The sales, with each day that sold all of its stock marked as sold out.</summary>
    public IReadOnlyList<Sale> Sales => new ValueList<Sale>(dates.Length, row => this[row]);

    /// <summary>Features of distinct names, each with as many values as there are sales.</summary>
    /// <exception cref="InvalidInputException">A name is repeated, or a feature has another length.</exception>
    public IReadOnlyList<FeatureValues> Features
    {
        get;
        init => field = Checked(ValueList.Of(Checks.That.Given(value, nameof(Features)).Then(value)));
    } = ValueList.Of<FeatureValues>([]);

    internal ReadOnlySpan<DateOnly> Dates => dates.Span;

    internal Sale this[int row] =>
        new(Dates[row], Known(quantities.Span[row]))
        {
            SoldOut = !soldOut.IsEmpty && soldOut.Span[row],
            Stock = stocks.IsEmpty ? null : Known(stocks.Span[row]),
        };

    /// <summary>The series, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, Series> Create(string product, IEnumerable<Sale> sales) =>
        Validated.Attempt(() => new Series(product, sales));

    /// <summary>Whether both have the same names, sales and features.</summary>
    public bool Equals(Series? other) =>
        Product == other?.Product && Shop == other.Shop && Sales.Equals(other.Sales) && Features.Equals(other.Features);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Shop, Product, dates.Length);

    /// <summary>The row of a date; negative if it has none. Most series have no gaps, and so need no search.</summary>
    internal int RowOf(DateOnly date) =>
        Dates is [var first, ..] all && date.DayNumber - first.DayNumber is var row && (uint)row < all.Length && all[row] == date
            ? row
            : Dates.BinarySearch(date);

    internal Sale? On(DateOnly date) => RowOf(date) is >= 0 and var row ? this[row] : null;

    internal static string Show(DateOnly date) => date.ToString("O", CultureInfo.InvariantCulture);

    private static double? Known(double value) => double.IsNaN(value) ? null : value;

    private static Checks CheckYear(DateOnly date) =>
        date.Year is >= 1000 and <= 9000
            ? Checks.That
            : Checks.That.Add(new InputError("date", Show(date), "must be in a year from 1000 to 9000"));

    private static Checks Check(Sale[] sales)
    {
        var checks = Checks.That;
        for (var row = 0; row < sales.Length; row++)
        {
            checks = checks.NotNegative(sales[row].Quantity ?? 0, "quantity").NotNegative(sales[row].Stock ?? 0, "stock");
            checks = checks.Add(CheckYear(sales[row].Date));
            if (row > 0 && sales[row].Date <= sales[row - 1].Date)
                checks = checks.Add(new InputError("date", Show(sales[row].Date), $"must be after {Show(sales[row - 1].Date)}"));
        }

        return checks;
    }

    private ValueList<FeatureValues> Checked(ValueList<FeatureValues> features)
    {
        Checks.That.NoneMissing(features).OrThrow();
        var checks = Checks.That;
        foreach (var feature in features)
        {
            checks = checks
                .Holds(feature.Count == dates.Length, "feature", feature.Name, "must have one value for each sale")
                .Holds(features.Count(other => other.Name == feature.Name) == 1, "feature", feature.Name, "must be given once");
        }

        return checks.Then(features);
    }
}

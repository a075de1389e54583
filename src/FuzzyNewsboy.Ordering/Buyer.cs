namespace FuzzyNewsboy.Ordering;

/// <summary>
/// Says what to send each supplier tonight. The same input always gives the same result, to the bit, on any number of threads.
/// </summary>
/// <remarks>Progress runs from 0 to 1 and may be reported from any thread, one report at a time.</remarks>
public static class Buyer
{
    /// <summary>Each product's order for the first delivery that can still be reached.</summary>
    /// <exception cref="InvalidInputException">
    /// There is no date, a batch or booking is in the past, the history is not daily, the shop is closed on all of a product's
    /// delivery days, or the budget does not cover the service levels.
    /// </exception>
    public static OrderList Order(
        this Assortment assortment,
        OrderOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Checks.That.Given(assortment).Given(options).OrThrow();
        var work = new Work(options.Planning.MaxThreads, progress, cancellationToken);
        var today = Business.TodayOf(options);
        var business = Business.Of(assortment, options);
        Holdings.CheckDates(assortment, today).OrThrow();

        var night = business.Nights(today, work.Part(0, 0.5))(today);
        var orders = Orders.Of(night, row => Holdings.Of(business.Items[row], night.ScheduleOf(row)), work.Part(0.5, 1));
        work.Reach(1);
        return orders;
    }

    /// <summary>The same orders, or every error that prevents them.</summary>
    public static LanguageExt.Validation<InputError, OrderList> TryOrder(
        this Assortment assortment,
        OrderOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Validated.Attempt(() => assortment.Order(options, progress, cancellationToken));

    /// <summary>
    /// Replays past evenings from empty shelves, carrying and ageing the stock: what the orders would have earned, beside those
    /// of simpler rules. Today's stock, orders, bookings and corrections are left out.
    /// </summary>
    /// <param name="assortment">What is ordered.</param>
    /// <param name="options">With a history. Its <see cref="OrderOptions.Today"/> is ignored.</param>
    /// <param name="from">The first day; null for the start of the history's last quarter.</param>
    /// <param name="to">The last day; null for the history's.</param>
    /// <param name="progress">Told how far the replay has come.</param>
    /// <param name="cancellationToken">Stops it.</param>
    /// <exception cref="InvalidInputException">
    /// There is no daily history, no delivery of a product with sales falls in the range, or the budget does not cover the
    /// service levels on some day.
    /// </exception>
    public static StockBacktest Backtest(
        this Assortment assortment,
        OrderOptions options,
        DateOnly? from = null,
        DateOnly? to = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Checks.That.Given(assortment).Given(options).OrThrow();
        return StockBacktester.Run(assortment, options, from, to, new(options.Planning.MaxThreads, progress, cancellationToken));
    }
}

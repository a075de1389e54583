using FuzzyNewsboy.Files.Input;
using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Files;

/// <summary>The orders that earlier evenings sent, so that nobody has to type what is on its way.</summary>
public sealed class OrderLog
{
    private const int DaysKept = 31;

    private static readonly string[] Headers = ["ordered", "shop", "product", "delivery", "order"];

    private readonly Entry[] entries;

    private OrderLog(Entry[] entries) => this.entries = entries;

    /// <summary>A log with no orders yet.</summary>
    public static OrderLog Empty { get; } = new([]);

    /// <summary>Reads a log that <see cref="Report.OfLog"/> wrote, and that may have been corrected since.</summary>
    public static Result<OrderLog> Read(InputFile file) =>
        Diagnostics.Collect(file.Name, diagnostics =>
        {
            var expected = string.Join(", ", Headers);
            var table = Table.Find(file, new(), headers => IsOurs(headers) ? Table.Complete : 0, expected, diagnostics);
            if (!IsOurs(table.Headers))
                throw diagnostics.Fatal($"is not a log of orders, whose columns are just {expected}");

            var (numbers, entries) = (new NumberReader(table, [4], null, diagnostics), new List<Entry>());
            var order = DateOrderOf(table, diagnostics);
            using var row = table.Rows();
            while (row.Next())
            {
                if (table.HasStrayCells(row, diagnostics))
                    continue;

                var units = numbers.Read(row, 4, FieldKind.Quantity);
                if (units is null or < 0)
                    diagnostics.Error(row.Number, Headers[4], row.Trimmed(4), "must be a number, at least 0");
                var shop = row.Label(1) is { IsEmpty: false } name ? name.ToString() : null;
                entries.Add(new(Day(0), shop, row.Label(2).ToString(), Day(3), units ?? 0));
            }

            return new OrderLog([.. entries]);

            DateOnly Day(int column)
            {
                var day = DayIn(row, column, order);
                if (day is null)
                    diagnostics.Error(row.Number, Headers[column], row.Trimmed(column), "must be a date, written as 2026-03-28");
                return day.GetValueOrDefault();
            }
        });

    /// <summary>
    /// With an evening's due orders in place of any that it had for that evening, and less those delivered a month ago.
    /// </summary>
    public OrderLog With(AssortmentFile file, OrderList orders)
    {
        Entry[] tonight =
        [
            .. file.Placements.Zip(orders.Products)
                .Where(own => own.Second is { IsDue: true, Order: > 0 })
                .Select(own => new Entry(orders.Today, own.First.Shop, own.First.Product, own.Second.Delivery, own.Second.Order)),
        ];
        var reordered = file.Placements.Select(own => Key(own.Shop, own.Product)).ToHashSet();
        return new([.. entries.Where(Stays), .. tonight]);

        bool Stays(Entry entry) =>
            entry.Delivery.DayNumber >= orders.Today.DayNumber - DaysKept
            && !(entry.Ordered == orders.Today && reordered.Contains(Key(entry.Shop, entry.Product)));
    }

    internal Grid Grid() =>
        Files.Grid.Of(
            "Log",
            entries,
            Column.Date<Entry>(Headers[0], entry => entry.Ordered),
            Column.Text<Entry>(Headers[1], entry => entry.Shop),
            Column.Text<Entry>(Headers[2], entry => entry.Product),
            Column.Date<Entry>(Headers[3], entry => entry.Delivery),
            Column.Number<Entry>(Headers[4], entry => entry.Order, NumberStyle.General)
        );

    /// <summary>What the catalogue itself says is on its way stands: for that day, or with an on_order for all.</summary>
    internal List<Supply> AddTo(AssortmentFile file, DateOnly today, Diagnostics diagnostics)
    {
        var coming = entries
            .Where(entry => entry.Ordered < today && entry.Delivery > today)
            .ToLookup(entry => Key(entry.Shop, entry.Product));
        var counted = file.Assortment.Catalogue.Rules.Where(own => own.Terms?.OnOrder > 0).Select(own => own.Product).ToHashSet();
        var lost = coming
            .ExceptBy(file.Placements.Select(own => Key(own.Shop, own.Product)), own => own.Key)
            .Select(own => own.First());
        if (lost.Select(entry => SeriesNames.Of(entry.Shop, entry.Product)).ToList() is [_, ..] names)
            diagnostics.Warn($"has no row for these, though the log has orders on their way: {SeriesNames.List(names)}");

        return [.. file.Assortment.Supplies.Zip(file.Placements, WithComing)];

        Supply WithComing(Supply supply, Placement own) =>
            counted.Contains(supply.Product)
                ? supply
                : supply with
                {
                    Arriving =
                    [
                        .. supply.Arriving,
                        .. coming[Key(own.Shop, own.Product)]
                            .Where(entry => !supply.Arriving.Any(typed => typed.Date == entry.Delivery))
                            .Select(entry => new DatedQuantity(entry.Delivery, entry.Order)),
                    ],
                };
    }

    private static DateOnly? DayIn(RowCursor row, int column, DateOrder order) =>
        DateText.Parse(row.Trimmed(column).ToString(), order, SalesPeriod.Day) is { Period: SalesPeriod.Day } date
            ? date.Day
            : null;

    /// <summary>
    /// A spreadsheet saves the dates in its own spelling. Only one reading may put each delivery after its order.
    /// </summary>
    private static DateOrder DateOrderOf(Table table, Diagnostics diagnostics)
    {
        var (dayFirst, monthFirst, differ) = (true, true, false);
        using var row = table.Rows();
        while (row.Next())
        {
            (dayFirst, monthFirst) = (dayFirst && Fits(DateOrder.Dmy), monthFirst && Fits(DateOrder.Mdy));
            differ |= Days(DateOrder.Dmy) != Days(DateOrder.Mdy);
        }

        return differ && dayFirst == monthFirst
            ? throw diagnostics.Fatal("its dates could have the day or the month first; write them as 2026-03-28")
            : monthFirst ? DateOrder.Mdy : DateOrder.Dmy;

        (DateOnly?, DateOnly?) Days(DateOrder order) => (DayIn(row, 0, order), DayIn(row, 3, order));

        bool Fits(DateOrder order) => Days(order) is var (ordered, delivery) && ordered < delivery;
    }

    private static (string, string) Key(string? shop, string product) => (Names.Fold(shop ?? ""), Names.Fold(product));

    private static bool IsOurs(string[] headers) =>
        headers.Select(Header.Key).Take(Headers.Length).SequenceEqual(Headers)
        && headers.Skip(Headers.Length).All(rest => rest == "");

    private sealed record Entry(DateOnly Ordered, string? Shop, string Product, DateOnly Delivery, double Order);
}

using static FuzzyNewsboy.Files.Tests.Exports;

namespace FuzzyNewsboy.Files.Tests;

public class SeveralHistoriesTests
{
    private static readonly ReadOptions Plain = new();

    [Property(MaxTest = 40)]
    public Property Exports_that_meet_or_overlap_in_either_order_are_the_whole() =>
        Prop.ForAll(
            Any.Whole(1, 55 * 24),
            Any.Whole(0, 10),
            Any.Of(false, true),
            (hours, overlap, isReversed) =>
            {
                var (lines, end) = (Lines(seed: 3, perDay: 20).ToArray(), new DateTime(2026, 1, 5).AddHours(hours));
                string[] files =
                [
                    Headers + lines.Where(line => line.Time < end).Text(),
                    Headers + lines.Where(line => line.Time >= end.Date.AddDays(-overlap)).Text(),
                ];
                Assert.Equal(
                    Given.History(Headers + lines.Text()).Sales().Split("; ").Order(),
                    Together(Plain, isReversed ? [files[1], files[0]] : files).Sales().Split("; ").Order()
                );
            }
        );

    [Fact]
    public void A_shops_day_comes_whole_from_the_file_that_reaches_furthest()
    {
        const string Shops = "date,shop,product,quantity\n";
        var history = Together(
            Plain,
            Shops + "2026-03-02,N,a,9\n2026-03-03,N,a,7",
            Shops + "2026-03-01,N,b,1\n2026-03-02,N,a,4\n2026-03-02,N,b,2\n2026-03-02,S,a,5"
        );
        Assert.Equal("N/a 03-02:9 03-03:7; N/b 03-01:1; S/a 03-02:5", history.Says("overlap on 2026-03-02", "file1").Sales());
    }

    [Fact]
    public void Files_of_different_products_on_the_same_days_are_not_dropped_silently() =>
        Together(Plain, Headers + Days(0, 9), Headers + Days(0, 8, _ => "Bun,5")).Says("warning", "no sales of \"Bun\"");

    [Fact]
    public void Each_file_has_its_own_layout_and_any_may_show_the_order_of_dates() =>
        Assert.Equal(
            "Roll 03-02:1.5 03-13:2",
            Together(Plain, "Datum;Artikel;Menge\n02/03/2026;Roll;1,5", "date,Roll\n13/03/2026,2", Headers).Sales()
        );

    [Fact]
    public void Daily_exports_each_hold_a_part_of_a_night() =>
        Assert.Equal(
            "a 03-07:3 03-08:4",
            Together(
                    new() { DayEnds = new TimeOnly(4, 0) },
                    Headers + "2026-03-07 22:00,a,1",
                    Headers + "2026-03-08 01:00,a,2\n2026-03-08 22:00,a,4"
                )
                .Sales()
        );

    [Fact]
    public void An_error_names_its_own_file_and_row() =>
        Together(Plain, Headers + Days(0, 5), Headers + Days(5, 6) + "2026-03-01,Roll,many").IsRefused("file2, row 3");
}

namespace FuzzyNewsboy.Forecasting.Tests;

/// <summary>Each term has a town whose sales follow the pattern that it is for, and whose orders cost more without it.</summary>
public class TermTests
{
    private const double Closed = double.NegativeInfinity;

    private static readonly double[] Week = [-0.4, -0.4, -0.3, -0.1, 0.2, 0.6, 0.4];

    private static readonly Dictionary<string, Town> Towns = new()
    {
        // The mean.
        ["wandering level"] = new(it => 0.5 * it.Path(it.Own, 0.999)) { Days = 900, From = 600, Ahead = 30, Products = 3 },
        ["slope"] = new(it => 0.01 * it.Day) { Ahead = 14 },
        ["swing"] = new(it => 0.15 * it.Path(it.OfShop, 0.8)) { Shops = 2 },
        ["shared shock"] = new(it => 0.15 * it.Path(it.OfShop)) { Products = 12, From = 10, Days = 100 },
        ["weekday"] = new(it => Week[it.Weekday]),
        ["yearly wave"] = new(it => 0.6 * Math.Sin(it.Day * Math.Tau / 365)) { Days = 700, From = 400, Spread = _ => 0.3 },
        ["number"] = new(it => 0.2 * Heat(it)) { Feature = Heat },
        ["number at a weekend"] = new(it => it.IsWeekend ? 0.2 * Heat(it) : 0) { Feature = Heat },
        ["flag"] = new(it => 0.5 * Flag(it)) { Feature = Flag },
        ["flag at a weekend"] = new(it => it.IsWeekend ? 0.5 * Flag(it) : 0) { Feature = Flag },
        ["flag flattens the week"] = new(it => (1 - Flag(it)) * (it.Weekday % 2 * 0.8 - 0.4)) { Feature = Flag },
        ["flag makes a Sunday"] = new(it => Flag(it) > 0 || it.Weekday == 6 ? (it.Shop - 1) * 0.7 : 0)
        {
            Feature = Flag,
            Shops = 3,
        },

        // The correction.
        ["last days' error"] = new(it => 0.3 * it.Path(it.Own, 0.4)),
        ["last month's error"] = new(it => 0.3 * it.Path(it.Own, 0.97)) { Spread = _ => 0.3, Products = 20 },
        ["weekday's error"] = new(it => 0.2 * it.Weekly(it.Own, 0.8)),
        ["level above last months'"] = new(it => 0.3 * it.Path(it.Own, 0.9)) { Products = 20, Ahead = 7 },
        ["product's swing"] = new(it => 0.3 * it.Path(it.OfProduct, 0.8)) { Shops = 8, Products = 3, Spread = _ => 0.3 },
        ["own swing"] = new(it => 0.3 * Math.Sin(it.Day * Math.Tau / 15 + it.Own)) { Products = 20 },
        ["error a year ago"] = Years(it => 0.15 * it.Yearly(it.Own)),
        ["occasion in the business"] = Years(it => IsFair(it) ? 0.8 + 0.5 * it.Path(it.Own) : 0) with { IsScored = IsFair },

        // Closure.
        ["constant closure"] = new(it => it.Chance(it.Own, 0.04) ? Closed : 0) { Products = 20, From = 5, Days = 30 },
        ["weekday's log odds"] = new(it => it.Chance(it.Own, it.Weekday == it.Product ? 0.6 : 0) ? Closed : 0),
        ["day of rest"] = new(it => it.Weekday == 6 ? Closed : 0) { From = 7, Days = 30 },
        ["weekday's late change"] = new(it => it.Weekday == (it.Day < 120 ? 6 : 0) ? Closed : 0) { Days = 180 },
        ["length of a silence"] = new(it => (it.Day + 9 * it.Product) % 60 >= 55 ? Closed : 0),
        ["lasting silence"] = new(it => it.Day > 150 ? Closed : 0) { Products = 1 },
        ["own closure in past years"] = new(it => it.Date.Day == 1 + it.Product ? Closed : 0) { Days = 730, From = 400 },
        ["hint of closure in past years"] = new(it => it.Date.Day is 1 or 15 ? Closed : 0) { Days = 730, From = 400 },
        ["business's closure in past years"] = new(it => it.Date.Day == 9 || (it.Product > 2 && it.Day < 380) ? Closed : 0)
        {
            Days = 730,
            From = 400,
        },
        ["switch that closes it"] = new(it => Flag(it) > 0 && it.Product < 3 && it.Chance(it.Own, 0.7) ? Closed : 0)
        {
            Feature = Flag,
        },
        ["switch on a past closure"] = new(it => it.Date.Day % 7 == 1 && (it.Day < 366 || Flag(it) > 0) ? Closed : 0)
        {
            Feature = Flag,
            Days = 730,
            From = 500,
        },
        ["switch closes as a Sunday"] = new(it =>
            (it.Product % 2 == 0 && (Holiday(it) > 0 || it.Weekday == 6)) || it.Day < 20 * it.Product ? Closed : 0
        )
        {
            Feature = Holiday,
            Products = 16,
            Days = 360,
            IsScored = it => Holiday(it) > 0 && it.Day >= 20 * it.Product + 8,
        },

        // The spread.
        ["own surprise"] = new(_ => 0) { Spread = it => it.Path(it.Own, 0.97) > 0 ? 0.5 : 0.02 },
        ["weekday's surprise"] = new(_ => 0) { Spread = it => it.Weekday == it.Product ? 0.6 : 0.02 },
        ["business's surprise"] = new(_ => 0) { Spread = it => Unrest(it, Cell.Business), Shops = 20, Products = 1 },
        ["shop's surprise"] = new(_ => 0) { Spread = it => Unrest(it, it.OfShop), Shops = 4 },
        ["weekday's height"] = new(it => 1 + Week[it.Weekday])
        {
            Spread = it => 0.15 * Math.Exp(-2 * Week[it.Weekday]),
            From = 20,
            Days = 90,
            Products = 20,
        },
        ["occasion"] = Years(it => IsFair(it) ? 1 : 0) with { Spread = it => IsFair(it) ? 0.4 : 0.05, IsScored = IsFair },

        // The safety net, and days that return.
        [SafetyNet.Flat.Name] = new(it => it.Product == 0 ? 0 : 2 * Week[it.Weekday])
        {
            Products = 20,
            From = 7,
            Days = 40,
            IsScored = it => it.Product == 0,
        },
        [SafetyNet.Growing.Name] = new(it => 0.05 * Math.Max(0, it.Day - 120)) { Products = 1, Days = 170 },
        [SafetyNet.SinceChange.Name] = new(it => it.Day < 120 ? -3 : 0) { Products = 1, Days = 150 },
        [SafetyNet.BeforeChange.Name] = new(it => it.Day is >= 115 and < 120 ? 2 : 0) { Products = 1, Days = 140, From = 121 },
        [ZeroRule.Name] = new(it => it.Day > 100 && it.Chance(it.Own, 0.6) ? Closed : 0) { Products = 1, From = 110, Days = 170 },
        [Track.WeekdaysBreak] = new(it => it.Day > 120 && it.Weekday == it.Product ? 1 : 0),
        [Occasion.Name] = Years(it => IsFair(it) ? 1 : 0),
    };

    public static TheoryData<string> Names => [.. Towns.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Orders_cost_more_without_it(string term) =>
        Assert.InRange(Towns[term].Cost(omitted: term) / Towns[term].Cost(omitted: null), 1.002, double.MaxValue);

    [Fact]
    public void Every_term_has_a_town() => Assert.Equal(OptionalTerms.Names.Order(), Towns.Keys.Order());

    private static Town Years(Func<Cell, double> pattern) => new(pattern) { Shops = 3, Products = 3, Days = 900, From = 730 };

    private static bool IsFair(Cell it) => it.Date.Day is 3 or 18;

    private static double Heat(Cell it) => it.Path(Cell.Business + 1);

    private static double Flag(Cell it) => it.Chance(Cell.Business, 0.3) ? 1 : 0;

    private static double Holiday(Cell it) => it.Day % 30 == 29 ? 1 : 0;

    private static double Unrest(Cell it, int source) => it.Path(source, 0.85) > 0.3 ? 0.5 : 0.02;
}

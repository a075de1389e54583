namespace FuzzyNewsboy.Forecasting.Tests;

public class InputTests
{
    private static readonly Series Roll = Daily([1, 2, 3]);

    private static readonly Dictionary<string, Func<object>> Mistakes = new()
    {
        ["quantity is -1: must be at least 0"] = () => Daily([1, -1]),
        ["quantity is NaN"] = () => Daily([double.NaN]),
        ["date is 2024-01-01: must be after 2024-01-01"] = () => new Series("A", [new(Monday, 1), new(Monday, 2)]),
        ["must be in a year from"] = () => new Series("A", [new(default, 1)]),
        ["must have one value for each sale"] = () => Roll with { Features = [FeatureValues.OfNumbers("rain", [1])] },
        ["must be given once"] = () =>
            Roll with
            {
                Features = [FeatureValues.OfNumbers("x", [1, 2, 3]), FeatureValues.OfNumbers("x", [1, 2, 3])],
            },
        ["must be numbers in every series"] = () =>
            new History([
                Roll with
                {
                    Features = [FeatureValues.OfNumbers("x", [1, 2, 3])],
                },
                Roll with
                {
                    Shop = "B",
                    Features = [FeatureValues.OfLabels("x", ["", "", ""])],
                },
            ]),
        ["must have one series in each shop"] = () => new History([Roll, Roll]),
        ["must hold a sale with a quantity"] = () => new History([]),
        ["days is 0"] = () => new ForecastOptions { Days = 0 },
        ["must not be before the first day"] = () => On(new ForecastOptions { From = Day(9), To = Day(8) }, Roll),
        ["at most ten years after"] = () => On(5000, Roll),
        ["at most ten years before"] = () => On(-5000, Roll),
        ["country is XX: must be one of AT, AU"] = () => new PublicHolidays("XX"),
        ["are not known for the year 2090"] = () => new PublicHolidays("TR").Between(new(2090, 1, 1), new(2090, 1, 1)),
        ["ratio is 1"] = () => new BacktestOptions { Ratio = 1 },
    };

    public static TheoryData<string> Messages => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(Messages))]
    public void A_mistake_is_named(string message) =>
        Assert.Contains(message, Assert.Throws<InvalidInputException>(Mistakes[message]).Message);

    [Fact]
    public void Create_returns_every_error() =>
        Assert.Equal(2, Series.Create("A", [new(Monday, -1), new(Monday, 1)]).Match(_ => 0, errors => errors.Count));

    [Fact]
    public void A_day_before_the_history_has_too_few_figures() =>
        Assert.Equal(ForecastBasis.TooFewFigures, On(-9, Roll)[0].Basis);

    [Theory]
    [InlineData("2024-01-01 2024-01-02 2024-01-09", "2024-01-10")]
    [InlineData("2024-01-01 2024-01-04 2024-01-07", "2024-01-08")]
    [InlineData("2024-01-06 2024-01-13 2024-01-27", "2024-02-03")]
    [InlineData("2024-01-01 2024-01-15 2024-01-29", "2024-02-12")]
    [InlineData("2023-02-01 2023-03-01", "2023-04-01")]
    [InlineData("2023-11-30 2023-12-31 2024-01-31", "2024-02-29")]
    [InlineData("2024-01-01 2024-04-01 2024-07-01", "2024-10-01")]
    [InlineData("2024-01-31", "2024-02-01")]
    public void The_dates_show_the_period(string dates, string next) =>
        Assert.Equal(Date(next), new History([new Series("A", dates.Split(' ').Select(date => new Sale(Date(date), 1)))]).Next);

    [Fact]
    public void Every_country_has_holidays_from_1990_to_2070() =>
        Assert.All(PublicHolidays.Countries, country =>
            Assert.All([1990, 2024, 2070], year =>
                Assert.NotEmpty(new PublicHolidays(country).Between(new(year, 1, 1), new(year, 1, 1)))
            )
        );

    [Theory]
    [InlineData("uk", "2024-08-26", true)]
    [InlineData("US", "2024-11-28", true)]
    [InlineData("US", "2021-07-04", true)]
    [InlineData("US", "2021-07-05", true)]
    [InlineData("DE", "2024-10-03", true)]
    [InlineData("DE", "2024-01-06", false)]
    public void Holidays_are_those_of_the_whole_country(string country, string date, bool free) =>
        Assert.Equal(free, new PublicHolidays(country).Between(Date(date), Date(date)).Any(day => day.Date == Date(date)));

    [Fact]
    public void Easter_agrees_with_the_holiday_package() =>
        Assert.All(Enumerable.Range(1995, 200), year =>
            Assert.Contains(
                new PublicHolidays("DE").Between(new(year, 1, 1), new(year, 1, 1)),
                holiday => holiday.Date == Easter.Western(year).AddDays(-2)
            )
        );

    [Fact]
    public void The_Orthodox_Easter_agrees_with_the_holiday_package() =>
        Assert.All(Enumerable.Range(1995, 100), year =>
            Assert.Contains(
                new PublicHolidays("GR").Between(new(year, 1, 1), new(year, 1, 1)),
                holiday => holiday.Date == Easter.Orthodox(year).AddDays(1)
            )
        );

    private static DateOnly Date(string text) => DateOnly.ParseExact(text, "O");
}

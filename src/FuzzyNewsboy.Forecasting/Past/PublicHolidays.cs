using System.Globalization;
using PublicHoliday;

namespace FuzzyNewsboy.Forecasting;

/// <summary>The public holidays that a whole country keeps. Give regional ones as a feature. Compares by value.</summary>
public sealed record PublicHolidays
{
    /// <summary>Picks a country by one of the codes in <see cref="Countries"/>, in any case. UK stands for GB.</summary>
    /// <exception cref="InvalidInputException">The country is not known.</exception>
    public PublicHolidays(string country)
    {
        var code = Checks.That.Given(country).Then(country).Trim().ToUpperInvariant();
        Country = code == "UK" ? "GB" : code;
        Checks
            .That.Holds(Countries.Contains(Country), nameof(country), country, $"must be one of {string.Join(", ", Countries)}")
            .OrThrow();
    }

    /// <summary>The ISO 3166 codes of the countries whose holidays are known.</summary>
    public static IReadOnlyList<string> Countries { get; } =
        ValueList.Of(
            Enum.GetNames<PublicHolidayCountryCode>()
                .Select(name => name.ToUpperInvariant())
                // The package also lists Poland under this, which is no country's code.
                .Where(code => code != "PO")
                .Order(StringComparer.Ordinal)
        );

    /// <summary>The country's code, in capitals.</summary>
    public string Country { get; }

    /// <summary>
    /// The holidays of these dates' years, in order: each on its own date, and on the day off that makes up for a weekend. A
    /// key names the same day in every year.
    /// </summary>
    internal (DateOnly Date, string Key)[] Between(DateOnly first, DateOnly last)
    {
        var calendar = Open();
        HashSet<(DateOnly Date, string Key)> days =
        [
            .. from year in Enumerable.Range(first.Year, last.Year - first.Year + 1)
            from holiday in Of(year)
            where holiday.IsPublic
            from date in new[] { holiday.HolidayDate, holiday.ObservedDate }
            let key = holiday.HolidayKey ?? holiday.EnglishName
            select (DateOnly.FromDateTime(date), date == holiday.HolidayDate ? key : $"{key}, observed"),
        ];
        return [.. days.Select(day => (day.Date, Numbered(day.Date, day.Key))).OrderBy(day => day.Date)];

        // The days of a feast that lasts several share the package's key.
        string Numbered(DateOnly date, string key) =>
            days.Contains((date.AddDays(-1), key)) ? $"{Numbered(date.AddDays(-1), key)}+" : key;

        IList<Holiday> Of(int year)
        {
            try
            {
                return calendar.PublicHolidaysInformation(year);
            }
            catch (ArgumentOutOfRangeException)
            {
                throw new InvalidInputException([
                    new InputError("holidays", Country, $"are not known for the year {Checks.Show(year)}"),
                ]);
            }
        }
    }

    private IPublicHolidays Open()
    {
        try
        {
            return PublicHolidayFactory.GetPublicHolidayForCountry(Country);
        }
        catch (Exception failure) when (failure.GetBaseException() is CultureNotFoundException)
        {
            throw new InvalidOperationException(
                "With InvariantGlobalization, public holidays need PredefinedCulturesOnly set to false in the project.",
                failure
            );
        }
    }
}

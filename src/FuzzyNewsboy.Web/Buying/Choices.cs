using System.Collections.Immutable;

namespace FuzzyNewsboy.Web;

/// <summary>A file whose bytes the browser holds.</summary>
public sealed record HeldFile(string Id, string Name);

/// <summary>A sales export, and how to read it and forecast from it. Empty text leaves a choice to the reader.</summary>
public sealed record Sales(
    HeldFile File,
    string Headers = "",
    string? Sheet = null,
    DecimalMark? DecimalMark = null,
    DateOrder? DateOrder = null,
    bool IsWide = false,
    bool MissingIsZero = false,
    string Date = "",
    string Days = "",
    string Holidays = "",
    string TimeZone = ""
)
{
    public string DayEnds { get; init => field = value ?? ""; } = "";

    public ImmutableSortedDictionary<string, string> Roles { get; init => field = value ?? NoRoles; } = NoRoles;

    public ImmutableArray<string> Features { get; init => field = value.IsDefault ? [] : value; } = [];

    public ImmutableArray<RowFilter> Filters { get; init => field = value.IsDefault ? [] : value; } = [];

    private static ImmutableSortedDictionary<string, string> NoRoles => ImmutableSortedDictionary<string, string>.Empty;
}

/// <summary>How to plan, with the numbers as they were typed. The defaults are the command line's.</summary>
public sealed record Settings(
    SubstitutionModel Model = SubstitutionModel.Paper,
    OrderRule Orders = OrderRule.Separate,
    string Optimism = "",
    string Correlation = "",
    string Budget = "",
    bool Whole = false
)
{
    /// <summary>What docs/models.md advises for real orders, until the shares are trusted.</summary>
    public static Settings Advised { get; } = new(SubstitutionModel.Correlated, Whole: true);
}

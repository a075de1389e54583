using System.Collections.ObjectModel;
using System.Text;

namespace FuzzyNewsboy.Files;

/// <summary>What the user has settled about one file. Whatever is left out is worked out from the file.</summary>
public sealed record ReadOptions
{
    /// <summary>The workbook's sheet.</summary>
    public string? Sheet { get; init; }

    /// <summary>The decimal mark.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The encoding of text that has no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// The header that plays each role; a role is a standard column name. "#3" is the third column, and "" is none.
    /// </summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>
    /// The rows to keep. A row must pass on every header named; of the values wanted of one header, any will do.
    /// </summary>
    public IReadOnlyList<RowFilter> Where { get; init; } = [];

    /// <summary>How a history's 01/02/24 is read.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The zone into whose days a history's time stamps are turned, if they carry an offset.</summary>
    public TimeZoneInfo? TimeZone { get; init; }

    /// <summary>When a history's day ends, if not at midnight: a sale before this time counts to the day before.</summary>
    public TimeOnly? DayEnds { get; init; }

    /// <summary>Whether each of a history's columns of numbers is a product, whatever it looks like.</summary>
    public bool IsWide { get; init; }

    /// <summary>The headers of a history's columns that are to be kept as features.</summary>
    public IReadOnlyList<string> Features { get; init; } = [];

    /// <summary>What messages put before an option's value to address this file and not another, such as "history:".</summary>
    public string OptionPrefix { get; init; } = "";

    /// <summary>Whether a catalogue's columns for ordering are read.</summary>
    internal bool WithSupplies { get; init; }
}

/// <summary>A test of one cell in each row, whatever its letter case.</summary>
/// <param name="Header">The column.</param>
/// <param name="Value">The text to look for; "" for an empty cell.</param>
public sealed record RowFilter(string Header, string Value)
{
    /// <summary>Whether the rows that match are left out, and not kept.</summary>
    public bool Excludes { get; init; }
}

/// <summary>What stands between a number's whole part and its fraction.</summary>
public enum DecimalMark
{
    /// <summary>1,234.5</summary>
    Point,

    /// <summary>1.234,5</summary>
    Comma,
}

/// <summary>The order of a date's numbers.</summary>
public enum DateOrder
{
    /// <summary>Day, month, year.</summary>
    Dmy,

    /// <summary>Month, day, year.</summary>
    Mdy,

    /// <summary>Year, month, day.</summary>
    Ymd,
}

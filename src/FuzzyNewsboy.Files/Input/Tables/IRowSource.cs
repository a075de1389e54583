namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// One way to read a file as rows: its text split at one delimiter, or one of its sheets. It can be read again and again.
/// </summary>
internal interface IRowSource
{
    /// <summary>The sheet's name; null for text.</summary>
    string? Sheet { get; }

    IEnumerable<string> OtherSheets => [];

    bool IsCommaSeparated { get; }

    /// <summary>No fewer than it has.</summary>
    int MostRows { get; }

    /// <summary>What to add to a day count to make it one from 1900.</summary>
    int DayCountShift => 0;

    RowCursor Open();

    /// <summary>The rows in runs of about so many bytes, to be read on any thread.</summary>
    IEnumerable<(int FirstRow, Func<RowCursor> Open)> Parts(int bytes) => [(1, Open)];

    /// <summary>Warns of what the user may not see in the rows below the header.</summary>
    void Warn(int headerRow, Diagnostics diagnostics) { }
}

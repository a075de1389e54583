namespace FuzzyNewsboy.Cli;

/// <summary>
/// One way to read a file as rows: its text split at one delimiter, or one of its sheets. It can be read again and again.
/// </summary>
internal interface IRowSource
{
    /// <summary>The sheet's name; null for text.</summary>
    string? Sheet { get; }

    IEnumerable<string> OtherSheets => [];

    bool IsCommaSeparated { get; }

    RowCursor Open();
}

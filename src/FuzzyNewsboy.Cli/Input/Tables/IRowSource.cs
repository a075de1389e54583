namespace FuzzyNewsboy.Cli;

/// <summary>One way to read a file as rows: its text split at one delimiter, or one of its sheets. It can be read again and again.</summary>
internal interface IRowSource
{
    /// <summary>The sheet's name; null for text.</summary>
    string? Sheet { get; }

    bool IsCommaSeparated { get; }

    /// <summary>At least as many rows as there are.</summary>
    int MostRows { get; }

    RowCursor Open();
}

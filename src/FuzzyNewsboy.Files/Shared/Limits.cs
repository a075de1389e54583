namespace FuzzyNewsboy.Files;

/// <summary>Sizes beyond which input is refused. Each is far above real use.</summary>
internal static class Limits
{
    public const int FileBytes = 2_000_000_000;
    public const int Rows = 20_000_000;
    public const int Columns = 16_384;

    /// <summary>For a whole row of text, and so for any cell: room for 100,000 samples.</summary>
    public const int RowCharacters = 2_000_000;

    public const long WorkbookBytes = 1_000_000_000;
    public const long WorkbookCells = 100_000_000;
    public const double Number = 1e15;

    /// <summary>Over all of a catalogue's demands. A few characters of "poisson 1e9" make half a million.</summary>
    public const long DemandSteps = 20_000_000;

    /// <summary>Over all of a catalogue's groups, each of which links every two of its members both ways.</summary>
    public const int GroupLinks = 1_000_000;

    /// <summary>How far down a header is looked for.</summary>
    public const int TitleRows = 50;
}

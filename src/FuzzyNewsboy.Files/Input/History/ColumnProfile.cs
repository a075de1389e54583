namespace FuzzyNewsboy.Files.Input;

/// <summary>What a column's cells are like, which is the evidence for whether it holds sales, or names what was sold.</summary>
internal sealed class ColumnProfile
{
    private int filled;
    private int shortest = int.MaxValue;
    private int longest;

    public string First { get; private set; } = "";

    public bool HasText => filled > 0;

    public bool HasNumber { get; private set; }

    public bool IsConstant { get; private set; } = true;

    /// <summary>Whether every cell is digits alone, or with the ".0" that pandas adds in a column with gaps.</summary>
    public bool IsWhole { get; private set; } = true;

    public bool HasZero { get; private set; }

    /// <summary>Whether every cell has the same four digits or more, as codes do.</summary>
    public bool IsOfCodeLength => IsWhole && shortest == longest && shortest >= 4;

    public bool Fills(int rows) => filled >= rows;

    public void Add(ReadOnlySpan<char> cell)
    {
        if (cell.IsEmpty)
            return;
        if (filled++ == 0)
            First = cell.ToString();

        (shortest, longest) = (Math.Min(shortest, cell.Length), Math.Max(longest, cell.Length));
        HasNumber = HasNumber || NumberText.Parse(cell).IsNumber || cell is CellText.Uncalculated;
        IsConstant = IsConstant && cell.SequenceEqual(First);
        IsWhole = IsWhole && !(cell is [.. var digits, '.', '0'] ? digits : cell).ContainsAnyExceptInRange('0', '9');
        HasZero = HasZero || cell is "0" or "0.0";
    }
}

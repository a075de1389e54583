namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads a feature's cells before it is known whether they are numbers, yes and no, or labels.</summary>
internal sealed class FeatureColumn(string name)
{
    /// <summary>So many different numbers and no word make a column of numbers, whose texts need no longer be kept.</summary>
    private const int MostTexts = 10_000;

    /// <summary>Among so many different numbers, a word is a slip and not a label.</summary>
    private const int NumbersForAWord = 10;

    private readonly NameList texts = new();
    private readonly List<(double? Number, int Row, Diagnostics File)> meanings = [];
    private bool isNumeric;

    /// <summary>A value for each entry of the ledger. Until <see cref="Settle"/>, it may be the place of a text.</summary>
    public List<double> Values { get; } = [];

    public void Add(RowCursor row, int column, NumberReader numbers, Diagnostics diagnostics)
    {
        var text = row.Label(column) is var cell && cell is not ("NaN" or "nan") ? cell : [];
        if (isNumeric && !text.IsEmpty)
        {
            Values.Add(numbers.Read(row, column, FieldKind.Measure) ?? double.NaN);
            return;
        }

        // "None" is as good a label as any; whether it means nothing depends on the other cells.
        var id = text.IsEmpty ? -1 : texts.Id(text);
        Values.Add(id < 0 ? double.NaN : id);
        if (id < meanings.Count)
            return;

        if (CellText.IsFault(text))
            diagnostics.Error(row.Number, name, text, "must be a value, or empty");
        var number = NumberText.Parse(text).IsNumber ? numbers.Read(row, column, FieldKind.Measure) : null;
        meanings.Add((number, row.Number, diagnostics));
        if (meanings.Count == MostTexts && !Words().Any())
            MakeNumeric();
    }

    public Feature Settle()
    {
        if (!isNumeric && texts.All.All(text => CellText.YesOrNo(text) is not null || CellText.MeansNothing(text)))
        {
            Replace(id => CellText.YesOrNo(texts.All[id]) is { } isYes ? (isYes ? 1 : 0) : double.NaN);
            return new Feature(name, FeatureKind.YesNo, []);
        }

        int[] words = isNumeric ? [] : [.. Words()];
        if (words.Length * NumbersForAWord > meanings.Count - words.Length)
            return new Feature(name, FeatureKind.Label, texts.All);

        foreach (var id in words)
            meanings[id].File.Error(meanings[id].Row, name, texts.All[id], "must be a number, as the rest of its column is");
        if (!isNumeric)
            MakeNumeric();
        return new Feature(name, FeatureKind.Number, []);
    }

    private IEnumerable<int> Words() =>
        Enumerable.Range(0, meanings.Count).Where(id => meanings[id].Number is null && !CellText.MeansNothing(texts.All[id]));

    private void MakeNumeric()
    {
        Replace(id => meanings[id].Number ?? double.NaN);
        isNumeric = true;
    }

    private void Replace(Func<int, double> valueOf)
    {
        double[] values = [.. Enumerable.Range(0, meanings.Count).Select(valueOf)];
        for (var i = 0; i < Values.Count; i++)
            Values[i] = double.IsNaN(Values[i]) ? double.NaN : values[(int)Values[i]];
    }
}

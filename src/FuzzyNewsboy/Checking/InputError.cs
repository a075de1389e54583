namespace FuzzyNewsboy;

/// <summary>One thing wrong with an input. Compares by value.</summary>
/// <param name="Field">The argument at fault, as the constructor spells it.</param>
/// <param name="Value">What was given, in the invariant culture.</param>
/// <param name="Problem">What is wrong with it and what is allowed, such as "must be at least 0".</param>
public sealed record InputError(string Field, string Value, string Problem)
{
    /// <summary>The positions, from 0, of the products concerned in their catalogue or batch, if they are in one.</summary>
    public IReadOnlyList<int> Rows
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<int>([]);

    /// <summary>The error as one line of text.</summary>
    public override string ToString() =>
        (Rows.Count > 0 ? $"[{string.Join(", ", Rows)}] " : "") + $"{Field} is {Value}: {Problem}";
}

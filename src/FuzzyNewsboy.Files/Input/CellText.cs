namespace FuzzyNewsboy.Files.Input;

/// <summary>What people and programs write in a cell in place of a value.</summary>
internal static class CellText
{
    /// <summary>
    /// Stands in for a workbook's formula whose value is not known, so that it is never taken for 0 or a default.
    /// </summary>
    public const string Uncalculated = "#formula with no saved value";

    public const string Recalculate = "must be calculated; open the workbook in a spreadsheet, recalculate it, and save it";
    public const string Remark = "this starts with # and holds no number, so it is taken for a remark, and is not read";

    private static readonly string[] Nothings = Header.Keys(@"- -- --- – — − n/a na n.a. n.a n/d n.d. k.a. n.v.t. none null \N");
    private static readonly string[] Yeses = Header.Keys(
        "1 1.0 yes y true t x ja j oui si sí sì sim tak ano kyllä wahr vrai waar"
    );
    private static readonly string[] Noes = Header.Keys(
        "0 0.0 no n false f nein non nee nej nei não nao nie ne ei falsch faux onwaar"
    );

    private static readonly string[] Units = Header.Keys(
        """
        unit units each ea pc pcs piece pieces item items qty count number no kg g lb lbs l litres liters per day week in
        ml cl oz m cm mm days weeks month daily sold
        stk stück st stuks pièces unité unités unidades uds pezzi pz szt ks einheit pro je tag par jour
        eur euro euros usd gbp chf cad aud sek nok dkk pln czk kr percent share fraction
        text name date yyyy yy mm dd tt jjjj optional required
        """
    );

    /// <summary>Whether the cell is a dash, "n/a" or the like. A workbook's #N/A is a failed look-up, and is not.</summary>
    public static bool MeansNothing(ReadOnlySpan<char> text) => text.Length is > 0 and <= 6 && IsIn(Nothings, text);

    /// <summary>Whether the cell is a spreadsheet's error, such as #REF!.</summary>
    public static bool IsFault(ReadOnlySpan<char> text) =>
        text is Uncalculated or "#N/A" or ['#', >= 'A' and <= 'Z', .., '!' or '?'];

    public static bool? YesOrNo(ReadOnlySpan<char> text) =>
        text is ['0' or '1'] ? text[0] == '1'
        : IsIn(Yeses, text) ? true
        : IsIn(Noes, text) ? false
        : null;

    /// <summary>
    /// Whether the cell names a unit that changes no figure: "€/unit" and "pcs" do, but "cents" and "000s" do not.
    /// </summary>
    public static bool IsUnit(string text) =>
        !text.Contains('¢', StringComparison.Ordinal) && Array.TrueForAll(Header.Words(text), word => IsIn(Units, word));

    private static bool IsIn(string[] words, ReadOnlySpan<char> text)
    {
        foreach (var word in words)
        {
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }
}

namespace FuzzyNewsboy.Files;

/// <summary>Europe's accented letters. The tool runs with no culture data, and so without Unicode normalisation.</summary>
internal static class Accents
{
    private static readonly (char Mark, string Accented, string Plain)[] Letters =
    [
        ('\u0300', "àèìòù", "aeiou"),
        ('\u0301', "áéíóúýćĺńŕśź", "aeiouyclnrsz"),
        ('\u0302', "âêîôûĉĝĥĵŝŵŷ", "aeioucghjswy"),
        ('\u0303', "ãñõĩũ", "anoiu"),
        ('\u0304', "āēīōū", "aeiou"),
        ('\u0306', "ăĕğĭŏŭй", "aegiouи"),
        ('\u0307', "ċėġż", "cegz"),
        ('\u0308', "äëïöüÿё", "aeiouyе"),
        ('\u030A', "åů", "au"),
        ('\u030B', "őű", "ou"),
        ('\u030C', "čďěľňřšťž", "cdelnrstz"),
        ('\u0326', "șț", "st"),
        ('\u0327', "çģķļņŗşţ", "cgklnrst"),
        ('\u0328', "ąęįų", "aeiu"),
    ];

    /// <summary>A lower-case letter as its plain one and a combining mark; null if it has no accent.</summary>
    public static (char Plain, char Mark)? Decomposed(char letter)
    {
        foreach (var (mark, accented, plain) in Letters)
        {
            if (accented.IndexOf(letter, StringComparison.Ordinal) is var at and >= 0)
                return (plain[at], mark);
        }

        return null;
    }

    /// <summary>The plain letter that is nearest to a lower-case one.</summary>
    public static char Without(char letter) =>
        letter switch
        {
            'æ' => 'a',
            'ł' => 'l',
            'ø' => 'o',
            'ß' => 's',
            _ => Decomposed(letter)?.Plain ?? letter,
        };
}

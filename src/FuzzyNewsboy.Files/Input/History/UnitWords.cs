namespace FuzzyNewsboy.Files.Input;

/// <summary>The units in which goods are sold.</summary>
internal static class UnitWords
{
    public static readonly string[] Headers = Header.Keys(
        "uom unitofmeasure unitofmeasurecode salesunit salesuom mengeneinheit unitedemesure unidaddemedida unitadimisura"
    );

    /// <summary>Each line has the spellings of one unit, without accents.</summary>
    private static readonly string[][] Spellings = Array.ConvertAll(
        """
        each ea pc pcs pce piece pieces unit units item items single nos st stk stuck stuks unite unidad ud uds pz szt ks
        kg kgs kilo kilos kilogram kilograms kilogramm
        g gr gram grams gramm
        lb lbs pound pounds
        oz ounce ounces
        l ltr litre litres liter liters
        ml
        dozen dozens doz dz dzn dutzend douzaine docena
        box boxes bx boite caja scatola doos
        case cases cs
        carton cartons ctn karton
        crate crates kiste
        pack packs pk pkg packet package packung paket paquet paquete
        tray trays blech
        bag bags beutel sack
        bottle bottles flasche
        pallet pallets palette
        """.Split('\n'),
        Header.Keys
    );

    /// <summary>Whether the cell is like "kg" or "Box of 12".</summary>
    public static bool IsUnit(string text) =>
        Words(text).Where(word => word != "of" && !word.All(char.IsAsciiDigit)).ToArray() is [var only]
        && Known(only) is not null;

    /// <summary>The same for every spelling of one unit.</summary>
    public static string Meaning(string text) =>
        string.Join(' ', Words(text).Where(word => word != "s").Select(word => Known(word) ?? word));

    private static IEnumerable<string> Words(string text) => Header.Words(text.ToLowerInvariant()).Select(Header.Unaccented);

    private static string? Known(string word) => Array.Find(Spellings, unit => unit.Contains(word))?[0];
}

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>Made-up catalogues with terms and networks.</summary>
internal static class Shelves
{
    /// <summary>The manual's: two loaves fall back on a third, and two pastries on each other.</summary>
    public const string Bakery = """
        product,cost,price,p10,p50,p90,substitute,tau,substitute_2,tau_2,substitute_group
        Sourdough,2.4,5,45,60,84,White loaf,0.4,Rye,0.2,
        Rye,2,4.2,20,30,45,White loaf,0.5,,,
        White loaf,1.2,2.8,88,120,144,,,,,
        Croissant,0.6,1.8,112,160,192,,0.5,,,pastry
        Pain au chocolat,0.8,2,40,60,80,,0.6,,,pastry
        """;

    /// <summary>Every new column at once, as a German spreadsheet saves it.</summary>
    public const string Everything = """
        Shop;Product;Cost;Price;P10;P 90;Demand;Substitute;Tau;Substitute 2;Tau 2;Substitute price 2;Substitute group;On hand;On order;Price breaks;Order cost
        Mall;Rye;2,4;5;45,5;84;;White;40%;Rye (Station);0,2;4,5;;6;;;
        Mall;White;1,2;2,8;;;triangle 80 120 150;;;;;;;-3;;150:1,05 300:0,95;
        Mall;Bun;0,6;1,8;112;192;;;0,5;;;;Sweet;;24;;5
        Mall;Tart;0,8;2;;;negbin 20 6;;0,6;;;;sweet;15;;;10
        Station;Rye;2,4;5;20;40;;;;;;;;;;;
        """;

    public static Run Plan(string catalogue, string options = "") => Run.Of($"plan - --format json {options}", catalogue);

    public static double Total(this Run run, string field) => run.Json.GetProperty("total").GetProperty(field).GetDouble();

    public static string[] Links(this Run run) =>
        [
            .. from link in run.Json.GetProperty("links").EnumerateArray()
            select FormattableString.Invariant(
                $"{link.GetProperty("product")}>{link.GetProperty("substitute")} {link.GetProperty("tau").GetDouble():G4}"
            ),
        ];
}

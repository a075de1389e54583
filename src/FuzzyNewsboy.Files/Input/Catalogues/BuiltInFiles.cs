namespace FuzzyNewsboy.Files.Input;

/// <summary>The catalogues that ship with the program. They are read like any other file.</summary>
internal static class BuiltInFiles
{
    public static InputFile Template =>
        new(
            "the template",
            """
        product,cost,price,low,likely,high,salvage,penalty,substitute,tau,substitute_price,pack,min_order,max_order,service_level,on_hand,on_order,price_breaks,order_cost
        Sourdough,2.4,5,40,60,90,0.5,,White loaf,0.6,,6,,,,6,,,
        White loaf,1.2,2.8,80,120,150,0.3,,,,,10,50,,,,,150:1.05 300:0.95,
        Croissant,0.6,1.8,100,160,200,,0.2,,,,12,,240,0.8,,24,,5
        """u8.ToArray()
        );

    /// <summary>The paper's Table I at τ = 1; for evaluating, with the orders of its Table II.</summary>
    public static InputFile Example(Purpose purpose) =>
        new(
            "the example",
            (
                purpose == Purpose.Evaluate
                    ? """
        product,cost,price,low,likely,high,substitute,tau,order
        P-I,10,15,400,500,600,P-II,1,466.6666666666667
        P-II,6,10,600,700,800,,,680
        """u8
                    : """
        product,cost,price,low,likely,high,substitute,tau
        P-I,10,15,400,500,600,P-II,1
        P-II,6,10,600,700,800,,
        """u8
            ).ToArray()
        );
}

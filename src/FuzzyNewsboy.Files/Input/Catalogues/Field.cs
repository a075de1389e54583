namespace FuzzyNewsboy.Files.Input;

/// <summary>A catalogue column that the planner reads.</summary>
internal sealed class Field
{
    private static int count;

    public static readonly Field Product = new(
        "product",
        FieldKind.Name,
        "sku item name productname itemname productcode itemcode productid itemid itemnumber itemno article code description"
    );
    public static readonly Field Shop = new("shop", FieldKind.Name);
    public static readonly Field Cost = new(
        "cost",
        FieldKind.Money,
        "unitcost costperunit costprice purchasecost purchaseprice buyprice buyingprice wholesaleprice"
    );
    public static readonly Field Price = new(
        "price",
        FieldKind.Money,
        "sellingprice unitprice saleprice salesprice sellprice retailprice priceperunit"
    );
    public static readonly Field Low = new(
        "low",
        FieldKind.Quantity,
        "pessimistic lowdemand demandlow mindemand demandmin minimumdemand worstcase lowestimate lowest min minimum"
    );
    public static readonly Field Likely = new(
        "likely",
        FieldKind.Quantity,
        "mostlikely likelydemand demandlikely mostlikelydemand expecteddemand expected bestguess basecase forecast mode"
    );
    public static readonly Field High = new(
        "high",
        FieldKind.Quantity,
        "optimistic highdemand demandhigh maxdemand demandmax maximumdemand bestcase highestimate highest max maximum"
    );
    public static readonly Field Demand = new("demand", FieldKind.Shape, "demandshape distribution");
    public static readonly Field Salvage = new(
        "salvage",
        FieldKind.Money,
        "salvagevalue salvageprice residualvalue clearanceprice scrapvalue"
    );
    public static readonly Field Penalty = new(
        "penalty",
        FieldKind.Money,
        "shortagepenalty shortagecost stockoutcost stockoutpenalty penaltycost goodwill goodwillcost"
    );
    public static readonly Field Substitute = new(
        "substitute",
        FieldKind.Name,
        "substituteproduct substitutesku substituteitem spillsto alternative"
    );
    public static readonly Field Tau = new("tau", FieldKind.Share, "τ substitutionrate substituterate substitutionshare");
    public static readonly Field SubstitutePrice = new("substitute_price", FieldKind.Money, "substitutionprice");
    public static readonly Field Pack = new(
        "pack",
        FieldKind.Quantity,
        "packsize casepack casesize packqty caseqty ordermultiple lotsize"
    );
    public static readonly Field MinOrder = new(
        "min_order",
        FieldKind.Quantity,
        "moq minimumorder minorderqty minorderquantity minimumorderqty minimumorderquantity"
    );
    public static readonly Field MaxOrder = new(
        "max_order",
        FieldKind.Quantity,
        "maximumorder maxorderqty maxorderquantity maximumorderqty maximumorderquantity"
    );
    public static readonly Field ServiceLevel = new("service_level", FieldKind.Share, "targetservicelevel servicetarget");
    public static readonly Field Order = new("order", FieldKind.Quantity, "orderqty orderquantity");

    public static readonly Field[] Corners = [Low, Likely, High];

    public static readonly Field[] All =
    [
        Product,
        Shop,
        Cost,
        Price,
        Low,
        Likely,
        High,
        Demand,
        Salvage,
        Penalty,
        Substitute,
        Tau,
        SubstitutePrice,
        Pack,
        MinOrder,
        MaxOrder,
        ServiceLevel,
        Order,
    ];

    /// <summary>With no synonyms, a column acts only under its standard name, or when it is given the role.</summary>
    private Field(string name, FieldKind kind, string synonyms = "") =>
        (Index, Name, Kind, Keys) = (count++, name, kind, [Header.Key(name), .. Header.Keys(synonyms)]);

    /// <summary>Its place in <see cref="All"/>, which lists the fields as they are declared.</summary>
    public int Index { get; }

    public string Name { get; }

    public FieldKind Kind { get; }

    /// <summary>The header keys that mean this column: its own name, and then the synonyms, best first.</summary>
    public string[] Keys { get; }

    public bool IsNumeric => Kind is FieldKind.Money or FieldKind.Quantity or FieldKind.Share;

    /// <summary>The column behind one of the kernel's argument names.</summary>
    public static Field ForArgument(string argument) =>
        Array.Find(All, known => known.Keys[0] == Header.Key(argument)) ?? Product;
}

internal enum FieldKind
{
    Name,
    Shape,
    Money,
    Quantity,
    Share,

    /// <summary>Any number: an amount, a count or a percentage.</summary>
    Measure,
}

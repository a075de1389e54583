namespace FuzzyNewsboy.Cli;

/// <summary>A catalogue column that the planner reads.</summary>
internal sealed class Field
{
    public static readonly Field Product = new(
        0,
        "product",
        FieldKind.Name,
        "sku item name productname itemname productcode itemcode productid itemid itemnumber itemno article code description"
    );
    public static readonly Field Cost = new(
        1,
        "cost",
        FieldKind.Money,
        "unitcost costperunit costprice purchasecost purchaseprice buyprice buyingprice wholesaleprice"
    );
    public static readonly Field Price = new(
        2,
        "price",
        FieldKind.Money,
        "sellingprice unitprice saleprice salesprice sellprice retailprice priceperunit"
    );
    public static readonly Field Low = new(
        3,
        "low",
        FieldKind.Quantity,
        "pessimistic lowdemand demandlow mindemand demandmin minimumdemand worstcase lowestimate lowest min minimum"
    );
    public static readonly Field Likely = new(
        4,
        "likely",
        FieldKind.Quantity,
        "mostlikely likelydemand demandlikely mostlikelydemand expecteddemand expected bestguess basecase forecast mode"
    );
    public static readonly Field High = new(
        5,
        "high",
        FieldKind.Quantity,
        "optimistic highdemand demandhigh maxdemand demandmax maximumdemand bestcase highestimate highest max maximum"
    );
    public static readonly Field Demand = new(6, "demand", FieldKind.Shape, "demandshape distribution");
    public static readonly Field Salvage = new(
        7,
        "salvage",
        FieldKind.Money,
        "salvagevalue salvageprice residualvalue clearanceprice scrapvalue"
    );
    public static readonly Field Penalty = new(
        8,
        "penalty",
        FieldKind.Money,
        "shortagepenalty shortagecost stockoutcost stockoutpenalty penaltycost goodwill goodwillcost"
    );
    public static readonly Field Substitute = new(
        9,
        "substitute",
        FieldKind.Name,
        "substituteproduct substitutesku substituteitem spillsto alternative"
    );
    public static readonly Field Tau = new(10, "tau", FieldKind.Share, "τ substitutionrate substituterate substitutionshare");
    public static readonly Field SubstitutePrice = new(11, "substitute_price", FieldKind.Money, "substitutionprice");
    public static readonly Field Pack = new(
        12,
        "pack",
        FieldKind.Quantity,
        "packsize casepack casesize packqty caseqty ordermultiple lotsize"
    );
    public static readonly Field MinOrder = new(
        13,
        "min_order",
        FieldKind.Quantity,
        "moq minimumorder minorderqty minorderquantity minimumorderqty minimumorderquantity"
    );
    public static readonly Field MaxOrder = new(
        14,
        "max_order",
        FieldKind.Quantity,
        "maximumorder maxorderqty maxorderquantity maximumorderqty maximumorderquantity"
    );
    public static readonly Field ServiceLevel = new(15, "service_level", FieldKind.Share, "targetservicelevel servicetarget");
    public static readonly Field Order = new(16, "order", FieldKind.Quantity, "orderqty orderquantity");

    public static readonly Field[] Corners = [Low, Likely, High];

    public static readonly Field[] All =
    [
        Product,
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

    private Field(int index, string name, FieldKind kind, string synonyms) =>
        (Index, Name, Kind, Keys) = (index, name, kind, [Header.Key(name), .. synonyms.Split(' ')]);

    /// <summary>Its place in <see cref="All"/>.</summary>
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
}

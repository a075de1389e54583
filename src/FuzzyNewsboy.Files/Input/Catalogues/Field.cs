namespace FuzzyNewsboy.Files.Input;

/// <summary>A catalogue column that is read.</summary>
internal sealed class Field
{
    private static int count;

    public static readonly Field Product = new(
        "product",
        FieldKind.Name,
        "sku item name productname itemname productcode itemcode productid itemid itemnumber itemno article code description"
    );
    public static readonly Field Shop = new("shop", FieldKind.Name) { Hints = Header.Keys("store branch outlet location") };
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
    public static readonly Field Tau = new("tau", FieldKind.Share, "τ substitutionrate substituterate substitutionshare")
    {
        IsTau = true,
    };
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
    public static readonly Field OnHand = new("on_hand", FieldKind.Quantity)
    {
        Hints = Header.Keys("stock instock stockonhand qtyonhand onhandqty soh currentstock stocklevel inventory bestand"),
    };
    public static readonly Field OnOrder = new("on_order", FieldKind.Quantity)
    {
        Hints = Header.Keys("qtyonorder onorderqty incoming inbound intransit openorders"),
    };
    public static readonly Field PriceBreaks = new("price_breaks", FieldKind.Shape)
    {
        Hints = Header.Keys("breaks tiers pricetiers quantitydiscount quantitydiscounts volumediscount volumediscounts"),
    };
    public static readonly Field OrderCost = new("order_cost", FieldKind.Money)
    {
        Hints = Header.Keys("fixedcost setupcost orderingcost orderfee deliveryfee deliverycharge"),
    };
    public static readonly Field SubstituteGroup = new("substitute_group", FieldKind.Name)
    {
        Hints = Header.Keys("group category productgroup family"),
    };

    public static readonly Field[] Corners = [Low, Likely, High];

    /// <summary>p1 to p99.</summary>
    public static readonly Field[] Percentiles = Numbered(1, 99, number =>
        new Field($"p{number}", FieldKind.Quantity, number < 10 ? $"p0{number}" : "") { Percent = number }
    );

    /// <summary>A row's first link, and then substitute_2 to substitute_99, each with its share and price.</summary>
    public static readonly LinkFields[] Links = Numbered(1, 99, number =>
        number == 1
            ? new LinkFields(Substitute, Tau, SubstitutePrice)
            : new LinkFields(
                new($"substitute_{number}", FieldKind.Name),
                new($"tau_{number}", FieldKind.Share) { IsTau = true },
                new($"substitute_price_{number}", FieldKind.Money)
            )
    );

    /// <summary>The fields that are not one of a numbered series.</summary>
    public static readonly Field[] Single =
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
        OnHand,
        OnOrder,
        PriceBreaks,
        OrderCost,
        SubstituteGroup,
    ];

    public static readonly Field Supplier = new("supplier", FieldKind.Name) { Hints = Header.Keys("vendor suppliername lieferant") };
    public static readonly Field LeadTime = new("lead_time", FieldKind.Quantity, "leadtimedays");
    public static readonly Field DeliveryDays = new("delivery_days", FieldKind.Shape) { Hints = Header.Keys("delivery deliveries") };
    public static readonly Field ShelfLife = new("shelf_life", FieldKind.Quantity, "shelflifedays");
    public static readonly Field Expiring = new("expiring", FieldKind.Shape);
    public static readonly Field Arriving = new("arriving", FieldKind.Shape);
    public static readonly Field HoldingCost = new("holding_cost", FieldKind.Money);
    public static readonly Field CaseCost = new("case_cost", FieldKind.Money) { Hints = Header.Keys("caseprice packcost packprice") };
    public static readonly Field Booked = new("booked", FieldKind.Shape);
    public static readonly Field Adjust = new("adjust", FieldKind.Share);

    /// <summary>The fields that only order reads.</summary>
    public static readonly Field[] OfSupply =
    [
        Supplier,
        LeadTime,
        DeliveryDays,
        ShelfLife,
        Expiring,
        Arriving,
        HoldingCost,
        CaseCost,
        Booked,
        Adjust,
    ];

    public static readonly Field[] All = [.. Single, .. Percentiles, .. Links.Skip(1).SelectMany(link => link.All), .. OfSupply];

    /// <summary>With no synonyms, a column acts only under its standard name, or when it is given the role.</summary>
    private Field(string name, FieldKind kind, string synonyms = "") =>
        (Index, Name, Kind, Keys) = (count++, name, kind, [Header.Key(name), .. Header.Keys(synonyms)]);

    /// <summary>Its place in <see cref="All"/>, which lists the fields as they are declared.</summary>
    public int Index { get; }

    public string Name { get; }

    public FieldKind Kind { get; }

    /// <summary>The header keys that mean this column: its own name, and then the synonyms, best first.</summary>
    public string[] Keys { get; }

    /// <summary>Header keys that may mean this column. They are only suggested, as older files have them unread.</summary>
    public string[] Hints { get; private init; } = [];

    /// <summary>The level of a percentile; 0 for any other field.</summary>
    public int Percent { get; private init; }

    public bool IsTau { get; private init; }

    public bool IsNumeric => Kind is FieldKind.Money or FieldKind.Quantity or FieldKind.Share;

    /// <summary>The column behind one of the kernel's argument names.</summary>
    public static Field ForArgument(string argument) => Called(argument) ?? Product;

    /// <summary>The field with this standard name, in any case and spacing.</summary>
    public static Field? Called(string name) =>
        Header.Key(name) is var key ? Array.Find(All, known => known.Keys[0] == key) : null;

    private static T[] Numbered<T>(int first, int count, Func<int, T> make) => [.. Enumerable.Range(first, count).Select(make)];
}

/// <summary>The three columns of one link.</summary>
internal sealed record LinkFields(Field Substitute, Field Tau, Field Price)
{
    public Field[] All => [Substitute, Tau, Price];

    /// <summary>This link's column in the place of one of the first link's.</summary>
    public Field For(Field first) =>
        first == Field.Substitute ? Substitute
        : first == Field.Tau ? Tau
        : first == Field.SubstitutePrice ? Price
        : first;
}

internal enum FieldKind
{
    Name,

    /// <summary>Several numbers in one cell: a demand, price breaks, or days.</summary>
    Shape,
    Money,
    Quantity,
    Share,

    /// <summary>Any number: an amount, a count or a percentage.</summary>
    Measure,
}

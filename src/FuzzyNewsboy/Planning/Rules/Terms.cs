namespace FuzzyNewsboy;

/// <summary>
/// The stock that is already bought, and the terms on which more is. That stock is sunk: it adds nothing to the spend, and
/// its cost is not taken from the profit. Compares by value.
/// </summary>
public sealed record Terms
{
    /// <summary>Describes the terms. The defaults change nothing.</summary>
    /// <param name="onHand">The units on the shelf, at least 0.</param>
    /// <param name="onOrder">The units that will arrive before the period, at least 0.</param>
    /// <param name="orderCost">What is paid once if the product is ordered at all, at least 0.</param>
    /// <param name="priceBreaks">In rising order of quantity, at unit costs that never rise.</param>
    /// <exception cref="InvalidInputException">A value is out of range, or the breaks are out of order.</exception>
    public Terms(double onHand = 0, double onOrder = 0, double orderCost = 0, IReadOnlyList<PriceBreak>? priceBreaks = null)
    {
        priceBreaks ??= [];
        Check(onHand, onOrder, orderCost, priceBreaks).OrThrow();
        (OnHand, OnOrder, OrderCost, PriceBreaks) = (onHand, onOrder, orderCost, priceBreaks);
    }

    /// <summary>The units on the shelf.</summary>
    public double OnHand
    {
        get;
        init => field = Checks.That.NotNegative(value, "onHand").Then(value);
    }

    /// <summary>The units that will arrive before the period.</summary>
    public double OnOrder
    {
        get;
        init => field = Checks.That.NotNegative(value, "onOrder").Then(value);
    }

    /// <summary>What is paid once if the product is ordered at all.</summary>
    public double OrderCost
    {
        get;
        init => field = Checks.That.NotNegative(value, "orderCost").Then(value);
    }

    /// <summary>The lower unit costs of large orders. Below the first, a unit has the product's cost.</summary>
    public IReadOnlyList<PriceBreak> PriceBreaks
    {
        get;
        init => field = value is null or [] ? NoBreaks : CheckBreaks(value).Then(ValueList.Of(value));
    }

    /// <summary>All the stock that is already bought.</summary>
    internal double Held => OnHand + OnOrder;

    /// <summary>Whether the spend is the product's cost times the order.</summary>
    internal bool IsLinear => OrderCost == 0 && PriceBreaks.Count == 0;

    private static ValueList<PriceBreak> NoBreaks { get; } = ValueList.Of<PriceBreak>([]);

    /// <summary>The terms, or every error in their values.</summary>
    public static LanguageExt.Validation<InputError, Terms> Create(
        double onHand = 0,
        double onOrder = 0,
        double orderCost = 0,
        IReadOnlyList<PriceBreak>? priceBreaks = null
    ) => Check(onHand, onOrder, orderCost, priceBreaks ?? []).Build(() => new Terms(onHand, onOrder, orderCost, priceBreaks));

    /// <summary>The rules that need the product too.</summary>
    internal Checks CheckAgainst(double cost, double salvage) =>
        PriceBreaks is [var first, ..] && PriceBreaks[^1] is var last
            ? Checks
                .That.Holds(
                    first.UnitCost <= cost,
                    "priceBreaks",
                    Show(first),
                    $"must not cost more than the cost, {Checks.Show(cost)}"
                )
                .AtMost(salvage, last.UnitCost, "the unit cost of the last price break")
            : Checks.That;

    private static Checks Check(double onHand, double onOrder, double orderCost, IReadOnlyList<PriceBreak> priceBreaks) =>
        Checks.That.NotNegative(onHand).NotNegative(onOrder).NotNegative(orderCost).Add(CheckBreaks(priceBreaks));

    private static Checks CheckBreaks(IReadOnlyList<PriceBreak> breaks)
    {
        const string Field = "priceBreaks";
        var checks = Checks.That;
        for (var k = 0; k < breaks.Count; k++)
        {
            var (next, text) = (breaks[k], Show(breaks[k]));
            checks = checks
                .Holds(next.From is > 0 and <= Checks.Largest, Field, text, "must start at a finite quantity above 0")
                .Holds(next.UnitCost is >= 0 and <= Checks.Largest, Field, text, "must have a finite unit cost of at least 0");
            if (k > 0 && breaks[k - 1] is var before)
            {
                checks =
                    next.From <= before.From
                        ? checks.Add(new InputError(Field, text, $"must start above the break before it, {Show(before)}"))
                        : checks.Holds(
                            !(next.UnitCost > before.UnitCost),
                            Field,
                            text,
                            $"must not cost more than {Show(before)}"
                        );
            }
        }

        return checks;
    }

    private static string Show(PriceBreak priceBreak) => $"{Checks.Show(priceBreak.From)}:{Checks.Show(priceBreak.UnitCost)}";
}

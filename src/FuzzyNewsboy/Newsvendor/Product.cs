namespace FuzzyNewsboy;

/// <summary>One product for one selling period: what it costs, what it earns, and its fuzzy demand. Compares by value.</summary>
/// <remarks>A value set by <c>with</c> is checked. The salvage bounds the cost and the price, so it has a method.</remarks>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed record Product
{
    private readonly string name;
    private readonly FuzzyNumber demand;
    private readonly double cost,
        price,
        penalty;

    /// <summary>Describes a product. All money is per unit.</summary>
    /// <param name="name">Any text that is not blank.</param>
    /// <param name="cost">c, at least 0.</param>
    /// <param name="price">p, at least 0.</param>
    /// <param name="demand">D̃, never below 0.</param>
    /// <param name="salvage">
    /// s: what a leftover unit brings in, at most the cost and the price. A disposal fee is negative.
    /// </param>
    /// <param name="penalty">g: the loss on each unit of demand not met, beyond the lost sale. At least 0.</param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public Product(string name, double cost, double price, FuzzyNumber demand, double salvage = 0, double penalty = 0)
    {
        Check(name, cost, price, demand, salvage, penalty).OrThrow();
        (this.name, this.cost, this.price, this.demand, Salvage, this.penalty) = (name, cost, price, demand, salvage, penalty);
    }

    /// <summary>What links, rules and results call it.</summary>
    public string Name
    {
        get => name;
        init => name = Checks.That.Named(value, nameof(name)).Then(value);
    }

    /// <summary>What one unit costs to buy.</summary>
    [JsonRequired]
    public double Cost
    {
        get => cost;
        init => cost = Domain.OfMoney(value, price, Salvage, penalty).Then(value);
    }

    /// <summary>What one unit sells for.</summary>
    [JsonRequired]
    public double Price
    {
        get => price;
        init => price = Domain.OfMoney(cost, value, Salvage, penalty).Then(value);
    }

    /// <summary>How many units its own customers want.</summary>
    public FuzzyNumber Demand
    {
        get => demand;
        init => demand = CheckDemand(value).Then(value);
    }

    /// <summary>What a leftover unit brings in.</summary>
    public double Salvage { get; }

    /// <summary>
    /// The loss on each unit of its own demand that it cannot meet, whether or not that customer takes a substitute.
    /// </summary>
    public double Penalty
    {
        get => penalty;
        init => penalty = Domain.OfMoney(cost, price, Salvage, value).Then(value);
    }

    /// <summary>(p + g − c) / (p + g − s), the credibility of meeting all demand that pays best; 0 if no sale pays.</summary>
    public double CriticalRatio => Reward <= Cost ? 0 : (Reward - Cost) / AtStake;

    internal Paper.Money Money { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => new(cost, price, Salvage, penalty); }

    /// <summary>p + g: what meeting one unit of demand is worth.</summary>
    internal double Reward => Price + Penalty;

    /// <summary>p + g − s: how much more a unit brings if it is sold than if it is left over.</summary>
    internal double AtStake => Reward - Salvage;

    /// <summary>The product, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, Product> Create(
        string name,
        double cost,
        double price,
        FuzzyNumber demand,
        double salvage = 0,
        double penalty = 0
    ) => Check(name, cost, price, demand, salvage, penalty).Build(() => new Product(name, cost, price, demand, salvage, penalty));

    /// <summary>The same product with another salvage, at most its cost and its price.</summary>
    /// <exception cref="InvalidInputException">The salvage is out of range.</exception>
    public Product WithSalvage(double salvage) => new(name, cost, price, demand, salvage, penalty);

    /// <summary>Q*, the smallest order that maximises the expected profit: Proposition 1.</summary>
    public double BestOrder(double optimism = 0.5) => BestOrderAt(Checks.That.Share(optimism).Then(optimism));

    /// <summary>Which case of Proposition 1 gives <see cref="BestOrder"/>.</summary>
    public OrderCase BestOrderCase(double optimism = 0.5) =>
        Checks.That.Share(optimism).Then(CriticalRatio) == 0 ? OrderCase.Nothing
        : Paper.IsRising(Money.Under(), Money.Under() + Money.Over(), optimism) ? OrderCase.RisingSide
        : OrderCase.FallingSide;

    /// <summary>What any order from 0 up is expected to bring: equations (6) and (7), with salvage and penalty.</summary>
    public Outcome Evaluate(double order, double optimism = 0.5)
    {
        Checks.That.NotNegative(order).Share(optimism).OrThrow();
        var fit = Demand.Meet(order, optimism);
        return new Outcome
        {
            Order = order,
            Profit = Profit(fit),
            Sales = fit.Sales,
            Shortage = fit.Shortage,
            Leftover = fit.Leftover,
            Service = Demand.Phi(order, optimism),
        };
    }

    /// <summary>The profit of an order as a fuzzy number: equation (4).</summary>
    public FuzzyNumber FuzzyProfit(double order) => new ProductProfit(this, Checks.That.NotNegative(order).Then(order));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double BestOrderAt(double optimism) => Demand.BestOrder(Money.Under(), Money.Over(), optimism);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Profit(Mismatch fit) => Money.Profit(fit);

    /// <summary>The profit once the demand is known.</summary>
    internal double RealisedProfit(double order, double demand) =>
        Profit(new Mismatch(Math.Min(order, demand), Real.Plus(order - demand), Real.Plus(demand - order)));

    private static Checks Check(string name, double cost, double price, FuzzyNumber? demand, double salvage, double penalty) =>
        Checks.That.Named(name).Add(Domain.OfMoney(cost, price, salvage, penalty)).Add(CheckDemand(demand));

    private static Checks CheckDemand(FuzzyNumber? demand)
    {
        if (demand is null)
            return Checks.That.Given(demand);
        if (demand.RunsCallersCode && CutChecks.Of(demand, nameof(demand)) is { Passed: false } faulty)
            return faulty;

        var (least, most) = demand.Support;
        return Checks.That.Holds(least >= 0, nameof(demand), least, "must never be below 0").Finite(most, nameof(demand));
    }
}

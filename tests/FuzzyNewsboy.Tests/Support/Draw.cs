namespace FuzzyNewsboy.Tests;

/// <summary>Generators. Shapes come from whole gaps, 0 included, and a separate scale, so boundaries are hit exactly.</summary>
internal static class Draw
{
    public delegate FuzzyNumber Shape(Dice dice, Axis axis);

    public static double Optimism(Dice dice) => dice.Pick(0.5, 0.5, 0.5, 0, 1, 0.25, 0.7, 0.9);

    /// <summary>Units from 1e-6 to 1e10, and so values to 1e12; or a narrow demand far from zero, about 1e9 ± 1.</summary>
    public static Axis AnyAxis(Dice dice) =>
        dice.OneIn(8) ? new Axis(1e9, 1.0 / 32) : new Axis(0, dice.Pick(1, 1, 1, 1e-6, 0.37, 1e3, 1e10));

    public static FuzzyNumber Trapezoidal(Dice dice, Axis axis)
    {
        var corners = Rising(dice, axis, 4);
        return dice.OneIn(2)
            ? new Trapezoid(corners[0], corners[1], corners[2], corners[3])
            : new Triangle(corners[0], corners[1], corners[2]);
    }

    /// <summary>Any shape made of straight pieces and steps.</summary>
    public static FuzzyNumber Polygonal(Dice dice, Axis axis) =>
        dice.Below(4) switch
        {
            2 => new Samples(Rising(dice, axis, dice.Between(1, 6))),
            3 => new PiecewiseLinear(
                Rising(dice, axis, 6)
                    .Zip([dice.Below(3) / 8.0, dice.Between(2, 8) / 8.0, 1, dice.Between(4, 8) / 8.0, 0.5, dice.Below(5) / 8.0])
            ),
            _ => Trapezoidal(dice, axis),
        };

    public static FuzzyNumber Curved(Dice dice, Axis axis)
    {
        var corners = Rising(dice, axis, 4);
        return dice.Below(3) switch
        {
            0 => new PowerShape(
                corners[0],
                corners[1],
                corners[2],
                corners[3],
                dice.Pick(2, 0.5, 1, 3.5),
                dice.Pick(2, 0.5, 1, 3.5)
            ),
            1 => new NormalShape(corners[1], (corners[3] - corners[2]) / 2),
            _ => new LogNormalShape(
                Math.Log(corners[1] + axis.Unit),
                Math.Min(0.8, (corners[3] - corners[2]) / (corners[1] + axis.Unit))
            ),
        };
    }

    public static FuzzyNumber AnyShape(Dice dice, Axis axis) => dice.OneIn(3) ? Curved(dice, axis) : Polygonal(dice, axis);

    public static Func<Dice, Scenario> Chain(Shape shape, int shortest = 2, int longest = 2, Axis? fixedAxis = null) =>
        dice =>
        {
            var (axis, money) = (fixedAxis ?? AnyAxis(dice), dice.Pick(1, 1, 1, 1e-6, 0.01, 1e10));
            var (optimism, model) = (Optimism(dice), dice.Pick(Enum.GetValues<SubstitutionModel>()));
            var products = dice.Many(shortest, longest, i => Product(dice, $"p{i}", shape(dice, axis), money));
            var links = dice.Many(products.Length - 1, i => new Link(
                $"p{i}",
                $"p{i + 1}",
                dice.Pick(1, 0.5, 0, 0.6, 0.35, 1),
                dice.OneIn(3) ? products[i + 1].Salvage + money * dice.Gap(40) : null
            ));
            return new Scenario(
                products,
                links,
                dice.Many(products.Length, i => Order(dice, products[i].Demand, axis)),
                optimism,
                model
            );
        };

    /// <summary>A chain in small whole numbers with a pack on every product, so that every allowed plan can be tried.</summary>
    public static Func<Dice, Scenario> Packed(int longest, bool withBudget) =>
        dice =>
        {
            var chain = Chain(Polygonal, 1, longest, new Axis(0, 0.25))(dice);
            var rules = dice.Many(chain.Products.Length, i => new BuyingRules(
                $"p{i}",
                pack: dice.Pick(2, 2.5, 3, 7, 1.1),
                minOrder: dice.OneIn(3) ? dice.Between(1, 20) : null,
                maxOrder: dice.OneIn(4) ? dice.Between(0, 30) : null,
                serviceLevel: dice.OneIn(6) ? dice.Between(0, 10) / 10.0 : null
            ));
            var spend = chain.Products.Sum(product => product.Cost * product.Demand.Support.High);
            return chain with
            {
                Links = [.. chain.Links.Where(_ => !dice.OneIn(5))],
                Rules = rules,
                Budget = withBudget ? spend * dice.Below(20) / 25 : null,
            };
        };

    private static Product Product(Dice dice, string name, FuzzyNumber demand, double money)
    {
        var cost = dice.Gap(20);
        var price = dice.Below(8) switch
        {
            5 => 2 * cost,
            6 => dice.Below(cost + 1),
            _ => cost + dice.Between(1, 20),
        };
        var salvage = dice.OneIn(2) ? Math.Min(cost, price) - dice.Gap(12) : 0;
        return new Product(
            name,
            money * cost,
            money * price,
            demand,
            money * salvage,
            dice.OneIn(3) ? money * dice.Between(1, 15) : 0
        );
    }

    private static double Order(Dice dice, FuzzyNumber demand, Axis axis)
    {
        var (low, high) = demand.Cut(demand is DistributionShape ? 0.01 : 0);
        return dice.Pick(
            low,
            demand.Core.Low,
            demand.Core.High,
            high,
            0,
            high + axis.Unit * dice.Below(40),
            Inside(),
            Inside(),
            Inside(),
            Inside()
        );

        double Inside() => low + (high - low) * dice.Below(17) / 16;
    }

    private static double[] Rising(Dice dice, Axis axis, int count)
    {
        var position = 0;
        return dice.Many(count, _ => axis.Origin + axis.Unit * (position += dice.Gap(30)));
    }

    internal sealed record Axis(double Origin, double Unit);
}

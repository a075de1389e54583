using Fractions;

namespace FuzzyNewsboy.Tests;

public class PaperModelTests
{
    [Property]
    public void The_papers_cases_give_the_profit_that_every_plan_reports(Pair pair, Optimism optimism, OrderRule orderRule)
    {
        Link link = new(pair.Premium.Name, pair.Substitute.Name, pair.Tau, pair.SubstitutePrice);
        var options = new PlanOptions { Optimism = optimism, OrderRule = orderRule };
        var plan = new Catalogue([pair.Premium, pair.Substitute], [link]).Plan(options).Products;
        double[] orders = [plan[0].Order, plan[1].Order];
        var tolerance = 1e-12 * new Scenario([pair.Premium, pair.Substitute], [link], orders, optimism, default).Scale;

        var byCases = pair.Explain(orders[0], orders[1], optimism).SubstituteProfit;
        Near.Equal(byCases, plan[1].Profit, tolerance);
        Near.Equal(plan[0].Profit + byCases, pair.Evaluate(orders[0], orders[1], optimism: optimism).Profit, tolerance);
    }

    [Property(Arbitrary = [typeof(TrapezoidalPairs)])]
    public void The_kernel_agrees_with_exact_fractions(Scenario s)
    {
        ExactPaper first = new(s.Products[0], s.Optimism),
            second = new(s.Products[1], s.Optimism);
        var (q1, q2) = (ExactPaper.Of(s.Orders[0]), ExactPaper.Of(s.Orders[1]));
        var spill = ExactPaper.Of(s.Pair.Tau) * first.Shortage(q1);
        var substituteProfit = second.Profit(q2, spill, s.Pair.SubstitutePrice);

        var working = s.Pair.Explain(s.Orders[0], s.Orders[1], s.Optimism);
        Near.Equal((double)first.Shortage(q1), working.ExpectedShortage, 1e-12 * s.Quantity, "ES");
        Near.Equal((double)(q2 - spill), working.Threshold, 1e-12 * s.Quantity, "d20");
        Near.Equal((double)second.Sold(q2, spill), working.UnitsSold, 1e-12 * s.Quantity, "units sold");
        Near.Equal((double)substituteProfit, working.SubstituteProfit, 1e-12 * s.Scale, "equations (15) to (17)");
        Near.Equal(
            (double)(first.Profit(q1, 0, 0) + substituteProfit),
            s.Pair.Evaluate(s.Orders[0], s.Orders[1], optimism: s.Optimism).Profit,
            1e-12 * s.Scale,
            "total"
        );
    }

    [Property(Arbitrary = [typeof(TrapezoidalPairs)])]
    public void The_best_order_earns_the_exact_optimum(Scenario s)
    {
        var exact = new ExactPaper(s.Products[0], s.Optimism);
        var order = ExactPaper.Of(s.Products[0].BestOrder(s.Optimism));
        Near.Equal((double)exact.Profit(exact.BestOrder(), 0, 0), (double)exact.Profit(order, 0, 0), 1e-12 * s.Scale);
    }

    [Fact]
    public void Equation_17_as_printed_fails_the_exact_reference()
    {
        var pair = new Pair(Example.Premium, new Product("P-II", 2, 10, new Triangle(600, 700, 800)), 1);
        var plan = pair.Plan();
        var working = pair.Explain(plan.PremiumOrder, plan.SubstituteOrder);
        var r = Assert.IsType<PaperCase.FallingSide>(working.Case).Membership;
        var exact = (double)new ExactPaper(pair.Substitute, 0.5).Profit(760, new Fraction(400, 9), 10);

        Near.Relative(exact, Equation17(factorOnSpill: 1));
        Near.Relative(exact, working.SubstituteProfit);
        Near.Equal(5746.17, working.SubstituteProfit, 0.005);
        Near.Equal(5617.78, Equation17(factorOnSpill: 0.5), 0.005);
        Assert.True(exact - Equation17(factorOnSpill: 0.5) > 128);

        double Equation17(double factorOnSpill) =>
            10 * 0.5 * 650
            + 10 * 0.5 * (1 - r) * (750 - 50 * r)
            + factorOnSpill * 10 * (1 - 0.5 * r) * working.ExpectedShortage
            + 0.5 * r * 10 * 760
            - 2 * 760;
    }

    [Theory]
    [InlineData(640, 15)]
    [InlineData(700, 15)]
    [InlineData(701, 16)]
    [InlineData(800, 16)]
    [InlineData(801, 17)]
    [InlineData(950, 17)]
    public void The_result_names_the_equation_that_applied(double substituteOrder, int equation) =>
        Assert.Equal(equation, Example.Pair.Explain(400, substituteOrder).Case.Equation);

    [Theory]
    [InlineData(650, SpillCase.SpillServed, 700)]
    [InlineData(630, SpillCase.SpillServed, 680)]
    [InlineData(651, SpillCase.SpillEmptiesStock, 700)]
    [InlineData(700, SpillCase.SpillEmptiesStock, 700)]
    [InlineData(701, SpillCase.NothingToSpare, 700)]
    public void Proposition_2_has_three_cases(double demand, SpillCase expected, double sold)
    {
        var working = new Pair(Example.Premium, Example.Standard, 0.5).Explain(400, 700);
        Assert.Equal((expected, sold), (working.CaseAt(demand), working.UnitsSoldAt(demand)));
    }

    [Property(Arbitrary = [typeof(Pairs)])]
    public void The_explicit_cases_agree_with_the_one_line_form_for_every_shape(Scenario s) =>
        Near.Equal(
            s.Pair.Evaluate(s.Orders[0], s.Orders[1], optimism: s.Optimism).Profit
                - s.Products[0].Evaluate(s.Orders[0], s.Optimism).Profit,
            s.Pair.Explain(s.Orders[0], s.Orders[1], s.Optimism).SubstituteProfit,
            1e-12 * s.Scale
        );

    [Fact]
    public void The_generator_reaches_every_case_and_boundary()
    {
        var samples = TrapezoidalPairs
            .Scenarios()
            .Sample()
            .Select(s => (s, Demand: s.Products[1].Demand, Working: s.Pair.Explain(s.Orders[0], s.Orders[1], s.Optimism)))
            .ToList();

        Assert.Equal([15, 16, 17], samples.Select(x => x.Working.Case.Equation).Distinct().Order());
        Assert.Equal(
            Enum.GetValues<OrderCase>(),
            samples.Select(x => x.s.Products[0].BestOrderCase(x.s.Optimism)).Distinct().Order()
        );
        Assert.Contains(samples, x => x.Working.Threshold == x.Demand.Support.Low && x.Demand.Support.Low < x.Demand.Core.Low);
        Assert.Contains(samples, x => x.Working.Threshold == x.Demand.Core.Low && x.Demand.Support.Low < x.Demand.Core.Low);
        Assert.Contains(samples, x => x.Working.Threshold == x.Demand.Core.High && x.Demand.Core.Width > 0);
        Assert.Contains(samples, x => x.Working.Threshold == x.Demand.Support.High && x.Demand.Core.High < x.Demand.Support.High);
        Assert.Contains(samples, x => x.Working.Threshold < 0);
        Assert.Contains(samples, x => x.Working.Threshold > x.Demand.Support.High);
        Assert.Contains(samples, x => x.Demand.Support.Width == 0);
        Assert.Contains(samples, x => x.Demand.Support.Low == x.Demand.Core.Low && x.Demand.Support.Width > 0);
        Assert.Contains(samples, x => x.Demand.Support.High == x.Demand.Core.High && x.Demand.Support.Width > 0);
        Assert.Contains(samples, x => x.Demand.Support.Low >= 1e9 && x.Demand.Support.Width is > 0 and < 3);
        Assert.Contains(samples, x => x.Demand.Support.High is > 0 and < 1e-4);
        Assert.Contains(samples, x => x.Demand.Support.High > 5e11);
        Assert.Contains(samples, x => x.s.Products[0].CriticalRatio == 1 - x.s.Optimism);
        Assert.Contains(samples, x => x.s.Products[0].CriticalRatio == 1);
        Assert.Contains(samples, x => x.s.Products[0] is { Salvage: < 0, Penalty: > 0 });
        Assert.All(new double[] { 0, 1 }, end => Assert.Contains(samples, x => x.s.Pair.Tau == end));
        Assert.All(new double[] { 0, 1 }, end => Assert.Contains(samples, x => x.s.Optimism == end));
    }
}

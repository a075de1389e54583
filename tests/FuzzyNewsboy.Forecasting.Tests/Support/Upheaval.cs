namespace FuzzyNewsboy.Forecasting.Tests;

public enum Change
{
    Launch,
    Jump,
    Collapse,
    Relaunch,
    Trend,
    Intermittent,
}

/// <summary>A recipe for one series whose demand changes for good, and the nine weeks after the change.</summary>
/// <param name="Kind">What happens.</param>
/// <param name="Seed">Decides the levels, the week, the noise, the units, and whether steady products stand beside it.</param>
public sealed record Upheaval(Change Kind, int Seed)
{
    private static readonly double[] Ratios = [0.1, 0.25, 0.5, 0.75, 0.9];

    /// <summary>Each orders a quantile of some earlier days: the last 7, 14 or 28, or the weekday's last 4 or 8.</summary>
    private static readonly (int Count, int Step)[] SimpleRules = [(7, 1), (14, 1), (28, 1), (4, 7), (8, 7)];

    /// <summary>
    /// What the forecast's orders cost in waste and lost sales, over what the best simple rule's do, in the eight weeks that
    /// start a week after the change.
    /// </summary>
    public double CostOverTheBestRule()
    {
        var (sales, others) = Draw();
        var days = Enumerable.Range(sales.Length - 56, 56).ToArray();
        var forecasts = On(new ForecastOptions { From = Day(days[0]), To = Day(days[^1]) }, [Daily(sales), .. others]);
        return Cost((day, ratio) => forecasts[(day - days[0]) * (1 + others.Length)].Demand!.Quantile(ratio))
            / SimpleRules.Min(rule => Cost((day, ratio) => Quantile(day, rule.Count, rule.Step, ratio)));

        double Cost(Func<int, double, double> order) =>
            days.Sum(day => Ratios.Sum(ratio => Pinball(sales[day] - order(day, ratio), ratio)));

        double Quantile(int day, int count, int step, double ratio) =>
            Enumerable.Range(1, Math.Min(count, day / step)).Select(ago => sales[day - ago * step]).Order().ToArray() is var past
                ? past[(int)Math.Ceiling(ratio * past.Length) - 1]
                : 0;
    }

    public (double[] Sales, Series[] Others) Draw()
    {
        var random = new Random(Seed * 6 + (int)Kind);
        var (before, spread, lot) = (random.Next(20, 200), Between(0.03, 0.4), random.Next(4) == 0 ? 0.37 : 1);
        var (low, times, swing) = (Between(0.5, 200), Between(1.5, 100), random.Next(2) * random.NextDouble() * 0.4);
        var week = Enumerable.Range(0, 7).Select(_ => Math.Exp(swing * (2 * random.NextDouble() - 1))).ToArray();
        var (first, pause, growth) = (Between(0.002, 5), random.Next(10, 100), (random.Next(2) * 2 - 1) * Between(0.005, 0.05));
        var (again, rarely) = (Between(0.2, 5), Between(0.15, 0.7));
        var change = Kind switch
        {
            Change.Launch => 1,
            Change.Relaunch => before + pause,
            _ => before,
        };
        return (
            [.. Enumerable.Range(0, change + 63).Select(day => lot * Sell(day))],
            Many(random.Next(2) * 3, change + 63, day => 80 * week[day % 7], spread)
        );

        double Sell(int day) =>
            Kind == Change.Intermittent && day >= change && random.NextDouble() > rarely ? 0
            : Math.Max(day == 0 ? 1 : 0, Simulated.Draw(random, week[day % 7] * Mean(day), spread));

        double Mean(int day) =>
            Kind switch
            {
                Change.Launch => day < change ? first * low : low,
                Change.Jump => day < change ? low : times * low,
                Change.Collapse => day < change ? times * low : low,
                Change.Relaunch => day < before ? low
                : day < change ? 0
                : again * low,
                Change.Trend => 5 * low * Math.Exp(growth * Math.Max(0, day - change)),
                Change.Intermittent => low,
            };

        double Between(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
    }
}

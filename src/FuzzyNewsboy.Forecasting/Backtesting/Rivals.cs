namespace FuzzyNewsboy.Forecasting;

/// <summary>The demand that each simpler method would take from one series' earlier sales.</summary>
internal sealed class Rivals(Series series, bool isDaily)
{
    private const int EstimateWindow = 16;

    private Samples? sample;

    public FuzzyNumber Demand(OrderingMethod method, int row) =>
        method switch
        {
            OrderingMethod.LastWeek => Triangle.Crisp(Alike(row, 1)[0]),
            OrderingMethod.Estimate => DemandEstimate.FromHistory(Alike(row, EstimateWindow)),
            _ => sample ??= new Samples(Earlier(row, int.MaxValue, step: 1)),
        };

    /// <summary>The latest sales on the same weekday; on any day, if it has none yet.</summary>
    private List<double> Alike(int row, int most) =>
        Earlier(row, most, isDaily ? 7 : 1) is { Count: > 0 } alike ? alike : Earlier(row, most, step: 1);

    private List<double> Earlier(int row, int most, int step)
    {
        List<double> sales = [];
        for (var earlier = row - 1; earlier >= 0 && sales.Count < most; earlier--)
        {
            if (
                (series.Dates[row].DayNumber - series.Dates[earlier].DayNumber) % step == 0
                && series[earlier].Quantity is { } quantity
            )
            {
                sales.Add(quantity);
            }
        }

        return sales;
    }
}

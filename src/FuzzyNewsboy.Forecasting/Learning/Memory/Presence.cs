namespace FuzzyNewsboy.Forecasting;

/// <summary>Whether a series' figures have stopped, for good or until its next season.</summary>
internal sealed class Presence(Timeline timeline)
{
    /// <summary>A long gap is a season only in a series that otherwise sells in so many of its periods.</summary>
    private const double Regular = 0.3;

    /// <summary>A run of periods without sales is no chance once it is less likely than this.</summary>
    private const double Unlikely = 0.01;

    /// <summary>The fewest periods that make a long gap: four weeks.</summary>
    private readonly int patience = Math.Max(4, (int)(28 / timeline.Length));

    /// <summary>The long gaps in its sales from which it came back.</summary>
    private (int From, int Until)[] absences = [];

    private (int Now, int Longest) withoutFigures;
    private (int Sold, int Of) inSeason;
    private int lastSale = -1;
    private int now;

    public bool HasEnded => withoutFigures.Now >= patience && withoutFigures.Now > 3 * withoutFigures.Longest;

    private int Quiet => now - 1 - lastSale;

    private double SoldShare => inSeason.Sold / (inSeason.Of + 1.0);

    /// <summary>It was away at this time last year, and has either stopped again, or stopped in the year before too.</summary>
    public bool IsOutOfSeason(int period) =>
        absences.Length > 0
        && WasAway(period, years: 1)
        && (Math.Pow(1 - SoldShare, Quiet - 1) < Unlikely || (WasAway(period, years: 2) && !WasAway(lastSale, years: 1)));

    /// <summary>It is away, but had come back by this time last year, and is not yet two weeks overdue.</summary>
    public bool IsDueBack(int period) =>
        absences is [.., var (_, back)]
        && Quiet >= patience
        && YearsBefore(period, 1) is var then
        && then >= back
        && then <= lastSale
        && YearsBefore(now, 1) < back + patience / 2;

    /// <summary>Notes a period in which some series has a figure.</summary>
    public void Note(int period, double? quantity)
    {
        now = period;
        var isBack = quantity > 0 && lastSale >= 0 && Quiet >= patience && SoldShare >= Regular;
        if (isBack)
            absences = [.. absences, (lastSale + 1, period)];
        if (quantity > 0)
            (inSeason, lastSale) = ((inSeason.Sold + 1, inSeason.Of + 1 + (isBack || lastSale < 0 ? 0 : Quiet)), period);

        withoutFigures =
            quantity is null
                ? withoutFigures with { Now = withoutFigures.Now + 1 }
                : (0, Math.Max(withoutFigures.Longest, isBack ? 0 : withoutFigures.Now));
        now++;
    }

    private int YearsBefore(int period, int years) => timeline.PeriodOf(timeline.DateOf(period).AddYears(-years));

    private bool WasAway(int period, int years) =>
        YearsBefore(period, years) is var then && Array.Exists(absences, gap => then >= gap.From && then < gap.Until);
}

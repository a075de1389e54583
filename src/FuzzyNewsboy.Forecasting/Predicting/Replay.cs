namespace FuzzyNewsboy.Forecasting;

/// <summary>Answers a question period by period, letting the learner live up to each and no further.</summary>
internal sealed class Replay
{
    private const int FewestFigures = 3;

    private static readonly double[] Whole = [1];

    private readonly History history;
    private readonly Question question;
    private readonly Work work;
    private readonly Learner learner;
    private readonly Horizon horizon;
    private readonly Period[] calendar;
    private readonly Dictionary<int, Rehearsal> rehearsals;

    /// <summary>The number of periods in the history.</summary>
    private readonly int end;

    private int lived;
    private int steps;

    public Replay(History history, Question question, Work work)
    {
        (this.history, this.question, this.work, end) = (history, question, work, history.Timeline.PeriodOf(history.Last) + 1);
        calendar = Calendar.Of(history.Timeline, Math.Max(0, question.Last) + question.Span + 2, question.Options.Holidays);
        learner = new Learner(
            history,
            new Design(history.Timeline, Signal.Of(history, question.Options.Holidays is not null), question.Omitted),
            calendar,
            question.Options.Spillovers,
            work.Silent
        );
        horizon = new Horizon(learner.Model, calendar);
        rehearsals = question
            .Periods.Select(period => Rehearsal.RungOf(period - end))
            .Distinct()
            .Where(ahead => ahead > 0 || question.Span > 1)
            .ToDictionary(ahead => ahead, ahead => new Rehearsal(ahead, question.Span, horizon, calendar));
    }

    public Replay(History history, Question question)
        : this(history, question, new Work(null, null, default)) { }

    public void LiveUntil(int period)
    {
        while (lived < Math.Min(period, end))
            Live(series => history.Series[series].On(calendar[lived].Date));
    }

    /// <summary>Lives through the next period with these rows, by their place in the history.</summary>
    public void Live(Func<int, Sale?> saleOf)
    {
        foreach (var rehearsal in rehearsals.Values)
            rehearsal.Issue(learner.Started, lived);
        learner.Live(calendar[lived], saleOf);
        foreach (var rehearsal in rehearsals.Values)
            rehearsal.Mark(calendar[lived]);
        lived++;
        Step();
    }

    /// <summary>Each series' forecast for a period, which must not be before one asked for earlier.</summary>
    public Prediction[] Predict(int period)
    {
        LiveUntil(period);
        var (shares, predictions) = (question.Shares(period), new Prediction[learner.Tracks.Length]);
        learner.ForEach(predictions.Length, at => predictions[at] = Predict(learner.Tracks[at], period, shares, out _));
        Step();
        return predictions;
    }

    /// <summary>Each series' forecasts for so many periods from one, all from what is known before it.</summary>
    public DaysAhead[] PredictDays(int first, int count)
    {
        LiveUntil(first);
        var all = new DaysAhead[learner.Tracks.Length];
        learner.ForEach(all.Length, series =>
        {
            var (track, days, shared) = (learner.Tracks[series], new Prediction[count], new double[count]);
            for (var day = 0; day < count; day++)
            {
                days[day] = Predict(track, first + day, Whole, out var parts);
                shared[day] = parts is [var part] ? part.Outlook.LastingShare : 0;
            }

            all[series] = new(days, shared);
        });
        return all;
    }

    /// <summary>What the periods lived say of the spillovers.</summary>
    public Share[] Shares() => learner.Sharing.Shares();

    /// <summary>The customers that a series with substitutes turned away in the last period lived.</summary>
    public double Unmet(int place) => learner.Tracks[place].Unmet;

    /// <summary>The correlation of errors from a period to the last one lived.</summary>
    public double? ErrorCorrelation(int from) => Forecasting.ErrorCorrelation.Of(learner.Started, Math.Max(0, from), lived);

    public double? PastYearsCorrelation() => ErrorCorrelation(lived - (int)(Timeline.DaysInYear / question.Timeline.Length));

    public void Finish() => work.Reach(1);

    private Prediction Predict(Track track, int period, double[] shares, out Part[] parts)
    {
        parts = [];
        if (track.Figures < FewestFigures)
            return new(ForecastBasis.TooFewFigures);
        if (track.Filter is null)
            return new(ForecastBasis.NeverSold);

        (var periods, parts) = (calendar.Skip(period).Take(shares.Length), horizon.Parts(track, lived, period, shares));
        if (parts is [] && periods.Any(track.IsOutOfSeason))
            return new(ForecastBasis.OutOfSeason);
        if (track.Presence.HasEnded && !periods.Any(one => track.IsListed(one) || track.Presence.IsDueBack(one.Index)))
            return new(ForecastBasis.Discontinued);
        if (parts is [])
            return new(ForecastBasis.ClosedWeekday);

        var (belief, otherwise) = horizon.Total(track, parts);
        var rehearsal = rehearsals.GetValueOrDefault(Rehearsal.RungOf(period - lived));
        return new(
            ForecastBasis.Sales,
            rehearsal?.Widened(belief) ?? belief,
            (rehearsal?.Calibrations ?? learner.Model.Calibrations).For(belief),
            UnknownIn(parts),
            question.Options.Explain ? Explainer.Explain(track, parts) : null,
            otherwise
        );
    }

    private string[]? UnknownIn(Part[] parts) =>
        Array.Exists(parts, part => part.Outlook.Baseline.Signals.Contains(double.NaN))
            ?
            [
                .. learner
                    .Model.Design.Signals.Where((_, at) => parts.Any(part => double.IsNaN(part.Outlook.Baseline.Signals[at])))
                    .Select(signal => signal.Name)
                    .Distinct()
                    .Order(StringComparer.Ordinal),
            ]
            : null;

    private void Step() =>
        work.Reach(Math.Min(1, ++steps / (Math.Clamp(question.Last, 0, end) + question.Last - question.First + 2.0)));
}

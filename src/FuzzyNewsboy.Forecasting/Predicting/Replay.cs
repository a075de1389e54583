namespace FuzzyNewsboy.Forecasting;

/// <summary>Answers a question period by period, letting the learner live up to each and no further.</summary>
internal sealed class Replay
{
    private const int FewestFigures = 3;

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
        (this.question, this.work, end) = (question, work, history.Timeline.PeriodOf(history.Last) + 1);
        calendar = Calendar.Of(history.Timeline, Math.Max(0, question.Last) + question.Span + 2, question.Options.Holidays);
        learner = new Learner(
            history,
            new Design(history.Timeline, Signal.Of(history, question.Options.Holidays is not null)),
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
        for (; lived < Math.Min(period, end); lived++)
        {
            foreach (var rehearsal in rehearsals.Values)
                rehearsal.Issue(learner.Started, lived);
            learner.Live(calendar[lived]);
            foreach (var rehearsal in rehearsals.Values)
                rehearsal.Mark(lived);
            Step();
        }
    }

    /// <summary>Each series' forecast for a period, which must not be before one asked for earlier.</summary>
    public Prediction[] Predict(int period)
    {
        LiveUntil(period);
        var (shares, predictions) = (question.Shares(period), new Prediction[learner.Tracks.Length]);
        var rehearsal = rehearsals.GetValueOrDefault(Rehearsal.RungOf(period - lived));
        learner.ForEach(predictions.Length, series =>
            predictions[series] = Predict(learner.Tracks[series], period, shares, rehearsal)
        );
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
                days[day] = Predict(track, first + day, [1], rehearsals.GetValueOrDefault(Rehearsal.RungOf(first + day - lived)));
                if (days[day].Basis == ForecastBasis.Sales)
                    shared[day] = track.Today.Layers[(int)Layer.Series].Doubt / (track.Today.Doubt + track.Today.Noise);
            }

            all[series] = new(days, shared);
        });
        return all;
    }

    /// <summary>The correlation of errors from a period to the last one lived.</summary>
    public double? ErrorCorrelation(int from) => Forecasting.ErrorCorrelation.Of(learner.Started, Math.Max(0, from), lived);

    public double? PastYearsCorrelation() => ErrorCorrelation(lived - (int)(Timeline.DaysInYear / question.Timeline.Length));

    /// <summary>Simulates a shop that stocks each series so much for the next period, and so never sees more demand.</summary>
    public void Stock(IReadOnlyList<double> stocks)
    {
        foreach (var (track, stock) in learner.Tracks.Zip(stocks))
            track.SimulatedStock = stock;
    }

    public void Finish() => work.Reach(1);

    private Prediction Predict(Track track, int period, double[] shares, Rehearsal? rehearsal)
    {
        if (track.Figures < FewestFigures)
            return new(ForecastBasis.TooFewFigures);
        if (track.Filter is null)
            return new(ForecastBasis.NeverSold);
        if (track.Presence.HasEnded && !calendar.Skip(period).Take(shares.Length).Any(track.IsListed))
            return new(ForecastBasis.Discontinued);

        var (unknown, explainer) = (default(SortedSet<string>), question.Options.Explain ? new Explainer(learner.Model) : null);
        if (horizon.Total(track, lived, period, shares, Note) is not { } belief)
            return new(ForecastBasis.ClosedWeekday);

        var calibration = (rehearsal?.Calibrations ?? learner.Model.Calibrations).For(belief);
        return new(
            ForecastBasis.Sales,
            rehearsal?.Widened(belief) ?? belief,
            calibration,
            unknown?.ToArray(),
            explainer?.Explain(track)
        );

        void Note(Outlook outlook, double share)
        {
            explainer?.Add(track, outlook, share);
            for (var signal = 0; signal < outlook.Signals.Length; signal++)
            {
                if (double.IsNaN(outlook.Signals[signal]))
                    (unknown ??= new(StringComparer.Ordinal)).Add(learner.Model.Design.Signals[signal].Name);
            }
        }
    }

    private void Step() =>
        work.Reach(Math.Min(1, ++steps / (Math.Clamp(question.Last, 0, end) + question.Last - question.First + 2.0)));
}

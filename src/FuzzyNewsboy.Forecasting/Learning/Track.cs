namespace FuzzyNewsboy.Forecasting;

/// <summary>One series as it is replayed: its own filter, and what it remembers.</summary>
internal sealed class Track(Series series, Design design, Pool[] pools, OpeningDays openingDays, int periods)
{
    private readonly FeatureValues?[] features = Array.ConvertAll(design.Signals, signal =>
        series.Features.FirstOrDefault(feature => feature.Name == signal.Name)
    );

    public Series Series => series;

    /// <summary>The business, its product and its shop.</summary>
    public Pool[] Pools => pools;

    /// <summary>Its shop's.</summary>
    public OpeningDays OpeningDays => openingDays;

    public Presence Presence { get; set; } = Presence.On(design.Timeline);

    /// <summary>Null until its first sale.</summary>
    public Filter? Filter { get; private set; }

    public Habits Habits { get; } = new(design);

    public Errors Errors { get; } = new(design);

    public Diary Diary { get; } = new(periods);

    public Units Units { get; private set; }

    /// <summary>Each signal's usual value.</summary>
    public Average[] Usual { get; } = new Average[design.Signals.Length];

    public Outlook Today { get; } = new(design);

    /// <summary>A cap on the sales that it is shown, for measuring how a shop fares on its own orders.</summary>
    public double? SimulatedStock { get; set; }

    /// <summary>The present period's row, once it has been read.</summary>
    public Sale? Sale { get; private set; }

    /// <summary>What that row teaches; null also up to the first sale.</summary>
    public Lesson? Lesson { get; private set; }

    /// <summary>The lesson's error before the correction, on a scale like the log's.</summary>
    public double Error { get; private set; }

    /// <summary>How many figures it has had that say something of demand.</summary>
    public int Figures { get; private set; }

    public int SoldOutFigures { get; private set; }

    /// <summary>How often it has lately sold out.</summary>
    public double SoldOutShare { get; private set; }

    /// <summary>How many exact figures of open days its lessons are worth.</summary>
    public double Experience { get; private set; }

    public Trial Trial => new(Today.Belief, Sale!.Value.Quantity!.Value, Sale.Value.SoldOut);

    public Filter? FilterOf(Layer layer) => layer == Layer.Series ? Filter : pools[(int)layer].Filter;

    public Diary? DiaryOf(Layer layer) => layer == Layer.Series ? Diary : pools[(int)layer].Diary;

    /// <summary>Whether the series has a row for the period, with or without a quantity.</summary>
    public bool IsListed(Period period) => series.RowOf(period.Date) >= 0;

    public bool IsShut(Period period) =>
        design.Timeline.IsDaily
        && openingDays.IsShut(period.Slot)
        && (openingDays.HasRowsWhenShut(period.Slot) || !IsListed(period));

    public void ReadSignals(Outlook outlook)
    {
        var row = features.Length > 0 ? series.RowOf(outlook.Period.Date) : -1;
        for (var signal = 0; signal < features.Length; signal++)
            outlook.Signals[signal] = design.Signals[signal].Read(features[signal], row, outlook.Period);
    }

    /// <summary>Reads the period's row. This is the learner's only way to sales, and it follows the period's forecast.</summary>
    public void Observe(Period period, Model model)
    {
        (Sale, Lesson) = (series.On(period.Date), null);
        if (Sale?.Quantity >= SimulatedStock)
            Sale = new Sale(period.Date, SimulatedStock) { SoldOut = true };
        if (Sale is not { ShowsDemand: true } sale)
            return;

        (Figures, SoldOutFigures) = (Figures + 1, SoldOutFigures + (sale.SoldOut ? 1 : 0));
        if (Filter is null)
            return;

        model.Look(this, period, 0, Today);
        var lesson = Forecasting.Lesson.Of(Trial, Units.LimitAbove(Trial.Quantity), SoldOutShare);
        SoldOutShare = Real.Lerp(SoldOutShare, sale.SoldOut ? 1 : 0, Math.Max(0.03, 1.0 / Figures));
        var expected = Math.Exp(Today.Structure);

        // A cube root is near the log, but has room for 0; the noise makes up for its bias.
        Error = Today.Belief.IsCount
            ? lesson.Demand / expected - 1
            : Math.Min(3 * Math.Cbrt(lesson.Uncut / expected) - 3 + Today.Noise / 3, 2);
        Lesson = lesson;
    }

    /// <summary>
    /// Starts from the first sale. Zeros before it came before its launch, unless it sells so little that they are usual.
    /// </summary>
    public void Start(Period period, Model model)
    {
        var quantity = Trial.Quantity;
        (Filter, Units) = (design.NewFilter(Layer.Series), Units.With(quantity, quantity));
        var rate = Units.Whole && quantity <= 2 ? quantity / Math.Sqrt(Math.Min(Figures, 16)) : quantity;

        model.Look(this, period, 0, Today);
        Filter.Coefficients[Design.Level] = Math.Log(rate) - Today.Structure;
        model.Look(this, period, 0, Today);
        Forecasting.Lesson.AsExpected(rate).Teach(Filter, Today.Inputs, Today.Structure - Filter.Mean(Today.Inputs), Today.Noise);
        RememberSignals();
        foreach (var pool in pools)
            pool.Join(this);
    }

    /// <summary>Teaches one layer what the layers before it have left unexplained. Those after it count as noise.</summary>
    public void Teach(Layer layer)
    {
        var (offset, noise) = (Today.Period.LogSize, (Today.Noise + Today.Unknown) * Math.Max(1, Today.Widening));
        for (var other = Layer.Business; other <= Layer.Series; other++)
        {
            if (other < layer)
                offset += FilterOf(other)?.Mean(Today.Inputs) ?? 0;
            else if (other > layer)
                (offset, noise) = (offset + Today.Layers[(int)other].Mean, noise + Today.Layers[(int)other].Doubt);
        }

        Lesson!.Value.Teach(FilterOf(layer)!, Today.Inputs, offset, noise);
    }

    public void LearnAndAdvance(Period period)
    {
        if (Lesson is { } lesson)
            Learn(lesson, Filter!);

        // With nothing to sell, nothing is learnt. Were its fears to last or its doubts to grow, it would never be stocked again.
        var hadNoStock = Sale is { Quantity: 0, SoldOut: true };
        if (hadNoStock)
            Habits.Forget(period.Slot);
        Filter?.Advance(hadNoStock ? 0 : Errors.Pace);
    }

    private void Learn(Lesson lesson, Filter filter)
    {
        var (period, (belief, quantity, soldOut)) = (Today.Period, Trial);
        Teach(Layer.Series);

        var trust = lesson.Open / (1 + Errors.Scepticism * Today.Noise / 10);
        var score = lesson.Closed < 0.5 ? (lesson.Uncut - belief.Mean) / Math.Sqrt(belief.Variance) : 0;
        Diary.Write(
            period.Index,
            Entry.Of(trust, Error, Error + Today.Height, Habits.Beyond(lesson, period)) with
            {
                Score = (float)score,
            }
        );
        Errors.Remember(Today, lesson, Units.Grain);
        Habits.Remember(Today, lesson, quantity);
        RememberSignals();
        Experience += lesson.Open * lesson.Information;

        // A stock that is not whole says nothing of the units in which people buy.
        Units = Units.With(soldOut && quantity % 1 != 0 ? 0 : quantity, soldOut ? quantity : lesson.Open * lesson.Demand);

        filter.Loosen(Design.Level, lesson.Open * Errors.Break);
        if (design.Timeline.IsDaily)
            filter.Loosen(Design.Slots + period.Slot, lesson.Open * Errors.BreakOn(period.Slot));
    }

    private void RememberSignals()
    {
        for (var signal = 0; signal < Usual.Length; signal++)
        {
            if (!double.IsNaN(Today.Signals[signal]))
                Usual[signal] = Usual[signal].With(Today.Signals[signal], keep: 0.995);
        }
    }
}

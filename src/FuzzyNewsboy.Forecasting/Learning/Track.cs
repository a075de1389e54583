namespace FuzzyNewsboy.Forecasting;

/// <summary>One series as it is replayed: its own filter, and what it remembers. Only the learner changes it.</summary>
internal sealed class Track(Series series, Design design, Pool[] pools, OpeningDays openingDays, int periods)
{
    public const string WeekdaysBreak = "weekday's break";

    private readonly FeatureValues?[] features = Array.ConvertAll(design.Signals, signal =>
        series.Features.FirstOrDefault(feature => feature.Name == signal.Name)
    );

    private readonly Hindsight hindsight = new(design.Timeline, periods);
    private Observation today;

    public Design Design => design;

    public string? Shop => series.Shop;

    public string Product => series.Product;

    /// <summary>The business, its product and its shop.</summary>
    public Pool[] Pools => pools;

    /// <summary>Its shop's.</summary>
    public OpeningDays OpeningDays => openingDays;

    public Presence Presence { get; } = new(design.Timeline);

    /// <summary>Null until its first sale.</summary>
    public Filter? Filter { get; private set; }

    public Habits Habits { get; } = new(design);

    public Errors Errors { get; private set; } = new(design);

    public Diary Diary { get; } = new(design.Timeline, periods);

    public Almanac Almanac { get; } = new(design.Timeline, periods);

    public SafetyNet Net => field ??= new(design, Habits);

    public Units Units { get; private set; }

    public Average[] UsualSignals { get; } = new Average[design.Signals.Length];

    /// <summary>The present period's row, once it has been read.</summary>
    public Sale? Sale { get; private set; }

    /// <summary>Whether that row teaches anything. Rows up to the first sale do not.</summary>
    public bool HasLesson { get; private set; }

    /// <summary>Whether it teaches anything of an open period.</summary>
    public bool WasOpen => HasLesson && today.Lesson.Closed < 0.5;

    /// <summary>What it teaches, if it does.</summary>
    public ref readonly Observation Today => ref today;

    /// <summary>How many figures it has had that say something of demand.</summary>
    public int Figures { get; private set; }

    public int SoldOutFigures { get; private set; }

    /// <summary>How often it has lately sold out.</summary>
    public double SoldOutShare { get; private set; }

    public Spillage Spillage { get; private set; }

    /// <summary>The customers that it turned away in the present period, if it is in a circle.</summary>
    public double Unmet { get; private set; }

    public Filter? FilterOf(Layer layer) => layer == Layer.Series ? Filter : pools[(int)layer].Filter;

    public Almanac? AlmanacOf(Layer layer) => layer == Layer.Series ? Almanac : pools[(int)layer].Almanac;

    /// <summary>Whether the series has a row for the period, with or without a quantity.</summary>
    public bool IsListed(Period period) => series.RowOf(period.Date) >= 0;

    public bool IsShut(Period period) =>
        design.Timeline.IsDaily
        && openingDays.IsShut(period.Slot)
        && (openingDays.HasRowsWhenShut(period.Slot) || !IsListed(period));

    /// <summary>A row for a day that is still to come says that the season has opened.</summary>
    public bool IsOutOfSeason(Period period) => Presence.IsOutOfSeason(period.Index) && !(Sale is null && IsListed(period));

    /// <summary>NaN for a signal that is not known.</summary>
    public double[] SignalsOn(Period period)
    {
        if (features.Length == 0)
            return [];

        var (row, signals) = (series.RowOf(period.Date), new double[features.Length]);
        for (var signal = 0; signal < features.Length; signal++)
            signals[signal] = design.Signals[signal].Read(features[signal], row, period);
        return signals;
    }

    /// <summary>Sets the period's row beside its forecast.</summary>
    public void Observe(Period period, Sale? sale, Model model)
    {
        (Sale, HasLesson, Unmet) = (sale, sale is { ShowsDemand: true } && Filter is not null, 0);
        if (sale is { ShowsDemand: true, SoldOut: var soldOut })
            (Figures, SoldOutFigures) = (Figures + 1, SoldOutFigures + (soldOut ? 1 : 0));
        if (HasLesson)
            Read(model.Look(this, period, 0), sale!.Value.Quantity!.Value, sale.Value.SoldOut);
    }

    /// <summary>Reads the period's figure again, without the customers who came from other products.</summary>
    public void TakeOut(Moments inflow, double unmet)
    {
        Unmet = unmet;
        if (inflow.Mean <= 0 || today.Quantity <= 0)
            return;

        var (belief, sales, soldOut) = today.Trial;
        var own = Spillage.OwnPart(sales, soldOut, inflow, belief.Whole && double.IsInteger(sales));
        Spillage = Spillage.With(Math.Min(inflow.Mean, sales));

        // Only a slow seller may have had no customers of its own: for any other, 0 would mean closed.
        var least = belief.IsCount || soldOut ? 0 : Math.Min(sales, belief.Whole ? 1 : 0.05 * belief.Mean);
        Read(today.Outlook, Math.Max(own, least), soldOut);
        HasLesson = !soldOut || own > 0;
    }

    /// <summary>
    /// Starts from the first sale. Zeros before it came before its launch, unless it sells so little that they are usual.
    /// </summary>
    public void Start(Period period, Model model)
    {
        var quantity = Sale!.Value.Quantity!.Value;
        (Filter, Units) = (design.Terms.NewFilter(Layer.Series), Units.With(quantity, quantity));
        var rate = Units.Whole && quantity <= 2 ? quantity / Math.Sqrt(Math.Min(Figures, 16)) : quantity;

        Filter.Coefficients[LayerTerms.Level] = Math.Log(rate) - model.Look(this, period, 0).Expected;
        var outlook = model.Look(this, period, 0);
        var inputs = outlook.Baseline.Inputs;
        Lesson.AsExpected(rate).Teach(Filter, inputs, outlook.Expected - Filter.Mean(inputs), outlook.Noise);
        Net.Start(rate / Shape.Of(outlook.Baseline, outlook.Occasion).Whole, period);
        RememberSignals(outlook.Baseline.Signals);
        foreach (var pool in pools)
            pool.Join(this);
    }

    /// <summary>Teaches one layer what the layers before it have left unexplained. Those after it count as noise.</summary>
    public void Teach(Layer layer)
    {
        var (outlook, baseline) = (today.Outlook, today.Outlook.Baseline);
        var offset = baseline.Period.LogSize + outlook.Occasion.Effect;
        var noise = (outlook.Noise + outlook.Unknown) * Math.Max(1, outlook.Widening);
        for (var other = Layer.Business; other <= Layer.Series; other++)
        {
            if (other < layer)
                offset += FilterOf(other)?.Mean(baseline.Inputs) ?? 0;
            else if (other > layer)
                (offset, noise) = (offset + baseline.Layers[(int)other].Mean, noise + baseline.Layers[(int)other].Doubt);
        }

        today.Lesson.Teach(FilterOf(layer)!, baseline.Inputs, offset, noise);
    }

    /// <summary>Learns from the present period, and judges an earlier one in hindsight.</summary>
    public void LearnAndAdvance(Period period, Period? earlier, Model model)
    {
        if (HasLesson)
            Learn(period, Filter!, model);
        if (earlier is not null && hindsight.Judge(earlier.Index) is { } record)
            Almanac.Write(earlier, record);

        // With nothing to sell, nothing is learnt. Were its fears to last or its doubts to grow, it would never be stocked again.
        var hadNoStock = Sale is { Quantity: 0, SoldOut: true };
        if (hadNoStock)
        {
            Habits.Forget(period.Slot);
            Net.ForgetZeros();
        }

        Filter?.Advance(hadNoStock ? 0 : Errors.Pace);
    }

    private void Read(Outlook outlook, double quantity, bool soldOut)
    {
        var lesson = Lesson.Of(new(outlook.Modelled, quantity, soldOut), Units.LimitAbove(quantity), SoldOutShare);
        today = new(outlook, quantity, soldOut, lesson);
    }

    private void Learn(Period period, Filter filter, Model model)
    {
        var (lesson, (belief, quantity, soldOut)) = (today.Lesson, today.Trial);
        Teach(Layer.Series);
        Diary.Write(
            period.Index,
            today.Error,
            trust: lesson.Open / (1 + Errors.Scepticism * today.Outlook.Noise / 10),
            score: lesson.Closed < 0.5 ? (lesson.Uncut - belief.Mean) / Math.Sqrt(belief.Variance) : 0
        );
        hindsight.Note(today, Habits, Units.Grain);
        Errors.Remember(today, Units.Grain);
        Net.MarkZeros(today);
        Habits.Remember(today);
        RememberSignals(today.Outlook.Baseline.Signals);
        SoldOutShare = Real.Lerp(SoldOutShare, soldOut ? 1 : 0, Math.Max(0.03, 1.0 / Figures));

        // A stock that is not whole says nothing of the units in which people buy.
        Units = Units.With(soldOut && quantity % 1 != 0 ? 0 : quantity, soldOut ? quantity : lesson.Open * lesson.Demand);

        if (design.Timeline.IsDaily && design.Uses(WeekdaysBreak))
            filter.Loosen(LayerTerms.Slots + period.Slot, lesson.Open * Errors.BreakOn(period.Slot));
        if (Net.Learn(today, Units) is { } rule)
            Restart(rule, filter, model.Look(this, period, 0).Baseline);
    }

    /// <summary>Takes a rule's level, and forgets the errors that were made at the old one.</summary>
    private void Restart(Rule rule, Filter filter, Baseline baseline)
    {
        var noise = rule.Dispersion * Units.PlainNoise(rule.Level, design);
        if (Math.Log(rule.Level) - baseline.Level > 1)
            Habits.Outgrow();
        Units = Units.At(rule.Level);
        Errors = Errors.Restarted(Math.Log(rule.Level) - baseline.Level, rule.Dispersion);
        filter.Coefficients[LayerTerms.Level] += Math.Log(rule.Level) - baseline.Level - baseline.Swing;

        // Twice the variance of a mean, as the change may have come after the rule's first figure.
        filter.Loosen(LayerTerms.Level, 2 * noise / rule.Figures);
    }

    private void RememberSignals(double[] signals)
    {
        for (var signal = 0; signal < signals.Length; signal++)
        {
            if (!double.IsNaN(signals[signal]))
                UsualSignals[signal] = UsualSignals[signal].With(signals[signal], keep: 0.995);
        }
    }
}

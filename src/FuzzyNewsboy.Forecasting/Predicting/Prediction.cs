namespace FuzzyNewsboy.Forecasting;

/// <summary>A forecast before its shape is drawn. It is small, so that millions can wait to be written out.</summary>
internal readonly record struct Prediction(
    ForecastBasis Basis,
    Belief Belief = default,
    Calibration? Calibration = null,
    string[]? Unknown = null,
    Explanation? Explanation = null,
    Alternative Otherwise = default
)
{
    public Quantiles? Demand() =>
        Basis switch
        {
            ForecastBasis.Sales => new(Knots.Of(Belief, Calibration!, Otherwise)),
            ForecastBasis.TooFewFigures => null,
            _ => new(Knots.Nothing),
        };

    public Forecast ToForecast(Series series, DateOnly date)
    {
        var demand = Demand();
        return new Forecast
        {
            Date = date,
            Shop = series.Shop,
            Product = series.Product,
            Demand = demand,
            Basis = Basis,
            UnknownFeatures = Unknown ?? [],
            Explanation = Explanation is null ? null : Explainer.Matched(Explanation, demand!.ExpectedValue()),
        };
    }
}

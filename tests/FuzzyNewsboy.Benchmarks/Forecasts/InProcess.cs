using FuzzyNewsboy.Files;
using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>A business's history and its test days, for the forecaster in this process.</summary>
internal sealed record InProcess(History History, Question Question)
{
    public static InProcess Of(Business business)
    {
        using var stream = File.OpenRead(business.Path);
        var file = InputFile.From(business.Path, stream);
        var history = SalesHistory.Read(file, new() { Features = business.Features }).Value!.ToHistory(new()).Value!;
        return new(history, Question.Of(history, new() { From = Business.Date(business.From), To = Business.Date(business.To) }));
    }
}

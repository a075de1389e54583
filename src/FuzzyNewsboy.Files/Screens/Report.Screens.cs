using FuzzyNewsboy.Files.Output;

namespace FuzzyNewsboy.Files;

public sealed partial class Report
{
    /// <summary>For a screen that lays the report out itself.</summary>
    internal IReport Content => content;

    /// <summary>The same plan, with its day in every format that a person reads.</summary>
    internal Report Dated(DateOnly day) => new(new DatedPlan(content, day), source);
}

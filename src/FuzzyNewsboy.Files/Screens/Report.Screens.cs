using FuzzyNewsboy.Files.Output;

namespace FuzzyNewsboy.Files;

public sealed partial class Report
{
    /// <summary>For a screen that lays the report out itself.</summary>
    internal IReport Content => content;
}

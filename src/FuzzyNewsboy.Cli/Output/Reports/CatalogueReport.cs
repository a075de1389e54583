namespace FuzzyNewsboy.Cli;

/// <summary>A catalogue to be saved and read again, which is only ever CSV or a workbook.</summary>
internal sealed class CatalogueReport(Grid catalogue) : IReport
{
    public Document Document() => throw new NotSupportedException("A catalogue is written as CSV or xlsx.");

    public Grid Grid() => catalogue;
}

namespace FuzzyNewsboy.Files.Output;

/// <summary>A catalogue to be saved and read again, which is only ever CSV or a workbook.</summary>
internal sealed class CatalogueReport(Grid catalogue) : IReport
{
    public Document Document() => throw new RefusalException("a catalogue is written as csv or xlsx");

    public Grid Grid() => catalogue;
}

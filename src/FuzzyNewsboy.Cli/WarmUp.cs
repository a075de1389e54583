using System.Runtime.CompilerServices;

namespace FuzzyNewsboy.Cli;

/// <summary>
/// Most of a short run goes on compiling code. While the first core parses the arguments, a second one reads and plans
/// the example, so that the reader, the planner and the table are compiled by the time they are needed.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1)
            new Thread(Run) { IsBackground = true }.UnsafeStart();
    }

    private static void Run()
    {
        var options = new PlanOptions();
        if (CatalogueFile.Read(CatalogueFile.Example, new ReadOptions()).Value is { } file)
            Report.OfPlan(file, options, file.Catalogue.Plan(options)).Write(Stream.Null, ReportFormat.Table);
    }
}

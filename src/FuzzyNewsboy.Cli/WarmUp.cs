namespace FuzzyNewsboy.Cli;

/// <summary>
/// Most of a short run goes on compiling code. While the first core parses the arguments and reads the file, a second
/// one plans a throwaway pair, so that the planner and the table are compiled by the time they are needed.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(Run) { IsBackground = true }.UnsafeStart();
    }

    private static void Run()
    {
        var (demand, options) = (new Triangle(1, 2, 3), new PlanOptions());
        var catalogue = new Catalogue([new Product("a", 2, 4, demand), new Product("b", 1, 2, demand)], [new Link("a", "b", 1)]);
        TextPage.Write(
            new PlanDocument(catalogue, options, catalogue.Plan(options), catalogue.FuzzyProfit([2, 2])).Build(),
            TextWriter.Null
        );
    }
}

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>No output replaces a file whose content it does not hold, by whatever path the file is reached.</summary>
public class OverwriteTests
{
    private const string History = "date,a\n2026-03-07,5\n";

    [LinkFact]
    public void The_input_is_known_through_links_and_linked_folders()
    {
        using var folder = new Scratch();
        Directory.CreateDirectory(folder["data"]);
        var history = folder.Write("data/sales.csv", History);
        File.CreateSymbolicLink(folder["latest.csv"], "data/sales.csv");
        Directory.CreateSymbolicLink(folder["linked"], "data");
        foreach (var other in new[] { folder["latest.csv"], folder["linked/sales.csv"] })
        {
            Run.With("estimate", history, "-o", other).Fails(2, "would replace the history");
            Run.With("estimate", other, "-o", history).Fails(2, "would replace the history");
            Run.With("plan", other, "-o", history, "--format", "json").Fails(2, "not a catalogue");
        }

        Assert.Equal(History, File.ReadAllText(history));
    }

    [LinkFact]
    public void A_link_inside_a_linked_folder_leads_where_the_system_says()
    {
        using var folder = new Scratch();
        Directory.CreateDirectory(folder["deep/inner"]);
        Directory.CreateSymbolicLink(folder["short"], "deep/inner");
        File.CreateSymbolicLink(folder["deep/inner/out.csv"], "../plan.csv");
        var (meant, bystander) = (folder.Write("deep/plan.csv", "old"), folder.Write("plan.csv", "mine"));
        Assert.Empty(Run.With("template", "-o", folder["short/out.csv"]).Succeeded.Bytes);
        Assert.Equal((Run.Of("template").Output, "mine"), (File.ReadAllText(meant), File.ReadAllText(bystander)));

        File.CreateSymbolicLink(folder["loop.csv"], "loop.csv");
        Run.With("template", "-o", folder["loop.csv"]).Fails(1, "loop");
    }

    [Fact]
    public void Another_letter_case_is_the_same_file_exactly_where_the_disk_says_so()
    {
        using var folder = new Scratch();
        var history = folder.Write("sales.csv", History);
        var ignoresCase = File.Exists(folder["SALES.csv"]);

        // The second time, both names exist on any disk.
        for (var time = 0; time < 2; time++)
            Assert.Equal(ignoresCase ? 2 : 0, Run.With("estimate", history, "-o", folder["SALES.csv"]).ExitCode);
        Assert.Equal(History, File.ReadAllText(history));
    }

    [Theory]
    [InlineData("", "Aisle=A", "the rows that --where leaves out")]
    [InlineData("# ask about b\n", "product!=z", "the remark in row 4")]
    public void A_catalogue_is_not_replaced_by_part_of_itself(string more, string filter, string lost)
    {
        using var folder = new Scratch();
        var text = $"product,cost,price,demand,Aisle\na,1,2,crisp 1,A\nb,1,2,crisp 1,B\n{more}";
        var path = folder.Write("shop.csv", text);
        Run.With("plan", path, "-o", path, "--where", filter).Fails(1, $"would lose {lost}");
        Assert.Equal(text, File.ReadAllText(path));
    }

    /// <summary>Windows lets few users make links.</summary>
    private sealed class LinkFactAttribute : FactAttribute
    {
        public LinkFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Making links needs a privilege." : null;
    }
}

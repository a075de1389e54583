using System.Diagnostics;
using ClosedXML.Excel;

namespace FuzzyNewsboy.Web.Checks;

/// <summary>A folder for one check's files, and the command line run in it.</summary>
public sealed class Scratch
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public static string Sample(string name) => Path.Combine(Site.Folder, "samples", name);

    public string Text(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public string Workbook(string name, object[][] rows)
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Shop").Cell(1, 1).InsertData(rows);
        book.SaveAs(PathOf(name));
        return PathOf(name);
    }

    /// <summary>The file that the command line writes.</summary>
    public string Run(string output, params string[] arguments)
    {
        using var tool = Process.Start(Site.Setting("TOOL"), [.. arguments, "--output", PathOf(output)]);
        tool.WaitForExit();
        Assert.Equal(0, tool.ExitCode);
        return PathOf(output);
    }

    public void Delete() => folder.Delete(recursive: true);

    private string PathOf(string name) => Path.Combine(folder.FullName, name);
}

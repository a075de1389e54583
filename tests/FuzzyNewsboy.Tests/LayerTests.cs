using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Fluent.Syntax.Elements.Types;
using ArchUnitNET.Loader;
using ArchUnitNET.xUnit;
using static ArchUnitNET.Fluent.ArchRuleDefinition;

namespace FuzzyNewsboy.Tests;

/// <summary>Holds the kernel to the table of layers in docs/architecture.md, which is read from there.</summary>
public partial class LayerTests
{
    private static readonly Architecture Kernel = new ArchLoader().LoadAssembly(typeof(Product).Assembly).Build();

    private static readonly Dictionary<string, string[]> MayUse = Row()
        .Matches(File.ReadAllText(InRepository("docs/architecture.md")).Split("| Layer |")[1].Split("\n\n")[0])
        .ToDictionary(
            row => row.Groups[1].Value,
            row => row.Groups[2].Value.Split(['`', ',', ' '], StringSplitOptions.RemoveEmptyEntries)
        );

    /// <summary>A public type keeps the root namespace, so its layer is the folder that declares it.</summary>
    private static readonly ILookup<string, string> Folders = (
        from layer in MayUse.Keys
        from file in Directory.EnumerateFiles(InRepository($"src/FuzzyNewsboy/{layer}"), "*.cs", SearchOption.AllDirectories)
        from declaration in Declaration().Matches(File.ReadAllText(file))
        select (Name: declaration.Groups[1].Value, layer)
    )
        .Distinct()
        .ToLookup(pair => pair.Name, pair => pair.layer);

    public static TheoryData<string> Layers => [.. MayUse.Keys];

    [Theory]
    [MemberData(nameof(Layers))]
    public void A_layer_uses_only_what_the_table_allows(string layer) => KeepsTo(layer, MayUse[layer]).Check(Kernel);

    [Theory]
    [MemberData(nameof(Layers))]
    public void And_it_uses_all_of_that(string layer) =>
        Assert.All(MayUse[layer], used =>
            Assert.False(KeepsTo(layer, [.. MayUse[layer].Except([used])]).HasNoViolations(Kernel))
        );

    [Fact]
    public void An_internal_type_is_in_the_namespace_of_its_layer_and_a_public_one_in_the_root() =>
        Assert.All(
            typeof(Product).Assembly.GetTypes().Where(type => !type.IsNested && type.Namespace?.Split('.')[0] == "FuzzyNewsboy"),
            type =>
            {
                var layer = Assert.Single(Folders[type.Name.Split('`')[0]]);
                Assert.Equal(type.IsPublic ? "FuzzyNewsboy" : $"FuzzyNewsboy.{layer}", type.Namespace);
            }
        );

    private static TypesShouldConjunction KeepsTo(string layer, string[] allowed) =>
        Types()
            .That()
            .Are(In([layer]))
            .Should()
            .NotDependOnAny(In([.. MayUse.Keys.Except([layer, .. allowed])]).Where(type => !IsTheShapesConverter(layer, type)));

    private static bool IsTheShapesConverter(string layer, IType type) =>
        (layer, type.Name) is ("Fuzzy", nameof(ShapeJsonConverter));

    private static IEnumerable<IType> In(string[] layers) =>
        Kernel.Types.Where(type => Folders[type.FullName.Split('+', '`')[0].Split('.')[^1]].Any(layers.Contains));

    private static string InRepository(string path, [CallerFilePath] string here = "") =>
        Path.Combine(Path.GetDirectoryName(here)!, "..", "..", path);

    [GeneratedRegex(@"^\| `(\w+)` \|.*\|(.*)\|$", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex(@"^(?:public|internal) [a-z ]+(\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}

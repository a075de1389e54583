using static System.StringComparison;

namespace FuzzyNewsboy.Mutation;

/// <summary>
/// A part of the kernel, and the quick tests that it faces: mutated code is too slow for all of them. Each list holds parts of
/// paths or of test names, separated by spaces.
/// </summary>
internal sealed record Layer(string Name, string Files, string Tests, string Except = "")
{
    /// <summary>A file belongs to the first layer that names it.</summary>
    public static readonly Layer[] All =
    [
        new(
            "pools",
            "/Pools/ /Convolution.cs /Vectors.cs /Scratch.cs",
            "PoolTests ConvolutionTests ReferenceNetworksTests.Profits_agree The_dearest_link Two_even_spills A_tally_recalls"
        ),
        new(
            "substitution",
            "/Substitution/ /CredibilityCurve.cs /ProductProfit.cs /ChebyshevRule.cs /NormalTable.cs",
            "SlopeTests ChebyshevRuleTests InvariantTests PaperModelTests PaperTablesTests ExactModelTests FuzzyProfitTests "
                + "WhatIfTests Separate_orders_and_profits Figures_with_no_value NetworkTests The_fuzzy_profit_holds "
                + "Profits_agree",
            "Dropping past_the_limit Orders_on_steps round_trips A_tolerance_that"
        ),
        new(
            "networks",
            "/Joint/Networks/ /Caps.cs /Ascent.cs",
            "NetworkPartsTests AscentTests Strata_share A_ceiling_is_above NetworkTests SettlingTests SurveyTests "
                + "Small_packed_networks GroupTests",
            "past_the_limit"
        ),
        new(
            "joint",
            "/Joint/ /Planning/Network.cs /NewtonSearch.cs /Quadratic.cs",
            "JointPartsTests JointGeometryTests JointTieTests KinkTests JointOrderTests Whole_units thousands "
                + "NewtonSearchTests Newton_finds need_no_nested JointTierTests",
            "curved_pair two_links a_hair_off"
        ),
        new("budget", "/Budget/", "BudgetPartsTests BudgetSearchTests BudgetTests TermsTests So_they_do", "Small_catal No_grid"),
        new(
            "catalogue",
            "/Planning/ /Checking/",
            "CatalogueTests BuyingRulesTests AllowedOrdersTests WorkTests PaperTablesTests BudgetTests JointOrderTests "
                + "WhatIfTests error TermsTests NetworkTests Rows_are_sorted Given_orders_are_valued TariffTests "
                + "ProfitRangeTests PlanStepsTests",
            "exhaustive No_grid polished thousands are_reached Dropping Orders_on_steps past_the_limit A_tolerance_that"
        ),
        new("json", "/Json/", "CatalogueJsonTests"),
        new("batch", "/Batching/ /Paper.Peak.cs", "BatchTests"),
        new("mathnet", "/MathNet/", "MathNetTests DistributionTests CatalogueJsonTests"),
        new(
            "fuzzy",
            "/Fuzzy/ /Formulas/ /Numerics/ /Newsvendor/",
            "ShapeTests DistributionTests ArithmeticTests MeasureTests NumericsTests ProductTests InvariantTests "
                + "QuantilesTests ApproximationTests WhatIfTests DemandEstimateTests A_broken_shape SlopeTests "
                + "CatalogueJsonTests A_sum_takes_terms FuzzyProfitTests ExactModelTests PaperModelTests JointPartsTests "
                + "KinkTests AllowedOrdersTests TariffTests OutsidersShapeTests OutlineTests IncompleteGammaTests",
            "Means_keep a_hair_off Together_is_the_mean"
        ),
    ];

    public static Layer Named(string name) =>
        Array.Find(All, layer => layer.Name == name) ?? throw new ArgumentException($"No layer is called {name}.");

    public bool Owns(string path) => this == Array.Find(All, layer => Matches(layer.Files, path.Replace('\\', '/')));

    public bool Faces(string test) => Matches(Tests, test) && !Matches(Except, test);

    private static bool Matches(string parts, string text) =>
        parts.Split(' ', StringSplitOptions.RemoveEmptyEntries).Any(part => text.Contains(part, Ordinal));
}

using System.Text.Json;

namespace FuzzyNewsboy.Manual;

public class EmbeddingSamples
{
    private static readonly Product Premium = new("P-I", 10, 15, new Triangle(400, 500, 600));
    private static readonly Product Standard = new("P-II", 6, 10, new Triangle(600, 700, 800));

    [Fact]
    public void The_papers_example()
    {
        // begin-snippet: PaperExample
        var premium = new Product("P-I", cost: 10, price: 15, new Triangle(400, 500, 600));
        var standard = new Product("P-II", cost: 6, price: 10, new Triangle(600, 700, 800));
        var plan = new Catalogue([premium, standard], [new Link("P-I", "P-II", tau: 1)]).Plan();

        Assert.Equal(4855.06, plan.Total.Profit, precision: 2);
        // end-snippet
    }

    [Fact]
    public void Rules_and_options()
    {
        var (premium, standard) = (Premium, Standard);

        // begin-snippet: RulesAndOptions
        var catalogue = new Catalogue(
            [premium, standard],
            [new Link("P-I", "P-II", tau: 0.6)],
            [new BuyingRules("P-I", pack: 12), new BuyingRules("P-II", pack: 50, serviceLevel: 0.5)]
        );
        var plan = catalogue.Plan(
            new()
            {
                Model = SubstitutionModel.Independent,
                OrderRule = OrderRule.Joint,
                Budget = 8500,
            }
        );

        Assert.Equal([420, 700], plan.Products.Select(product => product.Order));
        Assert.Equal(plan, JsonSerializer.Deserialize<Plan>(JsonSerializer.Serialize(plan)));
        // end-snippet
    }

    [Fact]
    public void Errors()
    {
        // begin-snippet: Errors
        var thrown = Assert.Throws<InvalidInputException>(() => new Triangle(500, 400, 300));
        Assert.Equal("likely is 400: must be at least low, 500", thrown.Errors[0].ToString());

        var report = Triangle.Create(500, 400, 300).Match(Succ: _ => "valid", Fail: errors => $"{errors.Count} errors");
        Assert.Equal("2 errors", report);
        // end-snippet
    }

    [Fact]
    public void What_ifs()
    {
        var (premium, catalogue) = (Premium, new Catalogue([Premium, Standard], [new Link("P-I", "P-II", tau: 1)]));

        // begin-snippet: WhatIfs
        var dearer = premium with { Cost = 12, Price = 18 };
        var wider = new Triangle(400, 500, 600).With(low: 300, high: 700);
        var lessSure = catalogue.WithProduct("P-I", product => product with { Demand = wider });

        Assert.Throws<InvalidInputException>(() => premium with { Cost = -1 });
        // end-snippet

        Near.Relative(1.2 * premium.Evaluate(450).Profit, dearer.Evaluate(450).Profit);
        Near.Relative(300 + 400 / 3.0, lessSure.Plan().Products[0].Order);
    }

    [Fact]
    public void Json()
    {
        var catalogue = new Catalogue([Premium, Standard], [new Link("P-I", "P-II", tau: 1)]);

        // begin-snippet: Json
        var json = JsonSerializer.Serialize(catalogue);

        Assert.Contains("""{"$type":"triangle","Low":400,"Likely":500,"High":600,"Support":""", json);
        Assert.Equal(catalogue, JsonSerializer.Deserialize<Catalogue>(json));
        // end-snippet
    }

    [Fact]
    public void The_batch_path()
    {
        // begin-snippet: Batch
        double[] cost = [10, 6],
            price = [15, 10],
            low = [400, 600],
            likely = [500, 700],
            high = [600, 800];
        double[] order = new double[2],
            profit = new double[2];

        Batch.Plan(new ProductColumns(cost, price, new DemandColumns(low, likely, high)), order, profit);

        Assert.Equal((680, 2560), (order[1], profit[1]));
        // end-snippet
    }

    [Fact]
    public void A_free_upgrade()
    {
        // begin-snippet: FreeUpgrade
        var compact = new Product("compact", cost: 20, price: 40, new Triangle(60, 80, 100));
        var saloon = new Product("saloon", cost: 30, price: 60, new Triangle(20, 40, 60));
        var upgrade = new Pair(compact, saloon, tau: 1, substitutePrice: compact.Price);

        var plan = upgrade.Plan(SubstitutionModel.Independent);
        Assert.Equal(1.67, plan.Substituted, precision: 2);
        Assert.Equal(66.67, plan.Profit - plan.BaselineProfit, precision: 2);
        // end-snippet
    }

    [Fact]
    public void A_one_way_transshipment()
    {
        // begin-snippet: Transshipment
        var shop = new Product("shop", cost: 6, price: 10, new Triangle(80, 100, 120), salvage: 2);
        var depot = new Product("depot", cost: 6, price: 10, new Triangle(260, 300, 340), salvage: 2);
        var transfer = new Pair(shop, depot, tau: 1, substitutePrice: shop.Price - 1.5);

        var plan = transfer.Plan(SubstitutionModel.Independent);
        Assert.Equal(2.08, plan.Substituted, precision: 2);
        Assert.Equal(13.54, plan.Profit - plan.BaselineProfit, precision: 2);
        // end-snippet
    }
}

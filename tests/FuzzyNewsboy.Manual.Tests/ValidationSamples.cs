using LanguageExt;
using static LanguageExt.Prelude;

namespace FuzzyNewsboy.Manual;

public class ValidationSamples
{
    private static readonly Row Premium = new("P-I", 10, 15, 400, 500, 600);
    private static readonly Row Standard = new("P-II", 6, 10, 600, 700, 800);

    [Fact]
    public void Raw_values_become_a_catalogue()
    {
        var read = Read(Seq(Premium, Standard), Seq1(("P-I", "P-II", 1.0)));
        Near.Equal(4855.06, read.Match(catalogue => catalogue.Plan().Total.Profit, _ => 0), 0.005);
    }

    [Fact]
    public void Every_error_comes_at_once()
    {
        // begin-snippet: EveryError
        var rows = Seq(new Row("P-I", -10, 15, 400, 300, 600), new Row("P-II", 6, -10, 600, 700, 800));
        var errors = Read(rows, Seq1(("P-I", "P-II", 60.0))).FailAsEnumerable();

        Assert.Equal("likely, cost, price, tau", string.Join(", ", errors.Select(error => error.Field)));
        // end-snippet
    }

    // begin-snippet: Compose
    private sealed record Row(string Name, double Cost, double Price, double Low, double Likely, double High);

    private static Validation<InputError, Catalogue> Read(Seq<Row> rows, Seq<(string From, string To, double Tau)> spills)
    {
        var products = rows.Map(ReadProduct).Traverse(identity);
        var links = spills.Map(spill => Link.Create(spill.From, spill.To, spill.Tau)).Traverse(identity);
        return (products, links).Apply((p, l) => Catalogue.Create(p, l)).Flatten();
    }

    // A crisp 0 stands in for the demand, so that a bad demand does not hide a bad cost.
    private static Validation<InputError, Product> ReadProduct(Row row) =>
        (Triangle.Create(row.Low, row.Likely, row.High), Product.Create(row.Name, row.Cost, row.Price, Triangle.Crisp(0)))
            .Apply((demand, product) => Product.Create(product.Name, product.Cost, product.Price, demand))
            .Flatten();
    // end-snippet
}

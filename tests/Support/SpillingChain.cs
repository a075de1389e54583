using System.Text;

namespace FuzzyNewsboy.Tests;

/// <summary>A made-up export. Loaf's own demand is 40 a day, and it also takes a share of what Rye lacks.</summary>
internal static class SpillingChain
{
    public const double Tau = 0.7;

    /// <summary>Rye's demand is 100 a day, and its stock is drawn without regard to that.</summary>
    public static IEnumerable<(int Shop, int Day, int Rye, int Stock, int Loaf, int Spill, int Milk)> Days(int shops, int days)
    {
        var random = new Random(24);
        for (var shop = 0; shop < shops; shop++)
        {
            for (var day = 0; day < days; day++)
            {
                var (rye, stock) = (Around(100), random.Next(50, 130));
                var spill = (int)Math.Round(Tau * Math.Max(0, rye - stock));
                yield return (shop, day, Math.Min(rye, stock), stock, Around(40) + spill, spill, Around(70));
            }
        }

        int Around(double mean) => (int)Math.Round(mean * (0.7 + 0.3 * (random.NextDouble() + random.NextDouble())));
    }

    public static string Sales(int shops, int days)
    {
        var text = new StringBuilder("date,shop,product,quantity,stock\n");
        foreach (var day in Days(shops, days))
        {
            var start = $"{new DateOnly(2026, 1, 5).AddDays(day.Day):O},s{day.Shop}";
            text.Append(null, $"{start},Rye,{day.Rye},{day.Stock}\n{start},Loaf,{day.Loaf},200\n{start},Milk,{day.Milk},200\n");
        }

        return text.ToString();
    }
}

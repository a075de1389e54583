using DuckDB.NET.Data;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>The plan's sums in DuckDB, for triangles under the paper's model, from CSV to CSV. It checks nothing.</summary>
internal static class DuckDbPlan
{
    private const string Formulas = """
        create macro quantile_at(ratio, low, likely, high) as
          if(ratio <= 0.5, low + (likely - low) * 2 * ratio, likely + (high - likely) * (2 * ratio - 1));
        create macro phi(stock, low, likely, high) as case
          when stock >= high then 1
          when stock >= likely then 0.5 + 0.5 * (stock - likely) / (high - likely)
          when stock >= low then 0.5 * (stock - low) / (likely - low)
          else 0 end;
        create macro unsold(stock, low, likely, high) as case
          when stock > high then stock - (low + 2 * likely + high) / 4
          when stock > likely then (stock - (low + likely) / 2) / 2 + (stock - likely) * (stock - likely) / (4 * (high - likely))
          when stock > low then (stock - low) * (stock - low) / (4 * (likely - low))
          else 0 end;
        """;

    private const string Query = """
        with stocked as (
          select *, quantile_at((price - cost) / price, low, likely, high) as stock, (low + 2 * likely + high) / 4 as demand
          from read_csv($catalogue)),
        alone as materialized (select *, unsold(stock, low, likely, high) as unsold_alone from stocked),
        spills as (select substitute as target, tau * (demand - stock + unsold_alone) as spill from alone),
        linked as (
          select alone.*, unsold_alone - unsold(stock - coalesce(spill, 0), low, likely, high) as taken
          from alone left join spills on target = product)
        select product, cost, price, low, likely, high, substitute, tau, stock as "order", cost * stock as spend,
          price * (stock - unsold_alone) - cost * stock as profit_alone,
          price * (stock - unsold_alone + taken) - cost * stock as profit,
          stock - unsold_alone as sales, demand - stock + unsold_alone as shortage, taken as substituted,
          unsold_alone - taken as leftover, (stock - unsold_alone) / demand as fill_rate, phi(stock, low, likely, high) as service
        from linked
        """;

    public static void Run(string catalogue, string output, bool isEuropean)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using var command = connection.CreateCommand();
        var source = Quoted(catalogue) + (isEuropean ? ", delim = ';', decimal_separator = ',', skip = 1" : "");
        var query = Query.Replace("$catalogue", source, StringComparison.Ordinal);
        command.CommandText = $"{Formulas} copy ({query}) to {Quoted(output)} (header)";
        command.ExecuteNonQuery();
    }

    private static string Quoted(string path) => $"'{path.Replace("'", "''", StringComparison.Ordinal)}'";
}

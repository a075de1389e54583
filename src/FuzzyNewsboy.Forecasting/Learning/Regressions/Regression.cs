namespace FuzzyNewsboy.Forecasting;

internal delegate double Reading<T>(in T situation);

/// <summary>One row of a regression's table: what is believed of a coefficient at first, and what it multiplies.</summary>
internal sealed record Input<T>(string Name, Term Prior, Reading<T> Read);

/// <summary>A regression over all series, made from one table.</summary>
internal sealed class Regression<T>
{
    private readonly Input<T>[] inputs;

    public Regression(IEnumerable<Input<T>> table, Design design)
    {
        inputs = [.. table.Where(input => design.Uses(input.Name))];
        Filter = new(Array.ConvertAll(inputs, input => input.Prior));
    }

    public Filter Filter { get; }

    public double At(in T situation)
    {
        var (sum, next) = (0.0, 0);
        foreach (var coefficient in Filter.Coefficients)
            sum += coefficient * inputs[next++].Read(situation);
        return sum;
    }

    /// <summary>The inputs, in the table's order.</summary>
    public Span<double> Read(in T situation, Span<double> buffer)
    {
        for (var input = 0; input < inputs.Length; input++)
            buffer[input] = inputs[input].Read(situation);
        return buffer;
    }
}

namespace FuzzyNewsboy.Fuzzy;

/// <summary>The operations that can give a <see cref="DerivedShape"/>. Their names stand in saved JSON.</summary>
internal enum Operation
{
    Negation,
    Product,
    Quotient,
    Max,
    Map,
}

/// <summary>What a curved result was worked out from. A constant operand stands as a crisp number.</summary>
internal sealed record Expression(
    Operation Operation,
    FuzzyNumber Left,
    FuzzyNumber? Right = null,
    [property: JsonIgnore] Func<double, double>? Function = null
);

namespace FuzzyNewsboy;

/// <summary>A closed interval. An end may be infinite, but not NaN. Compares by value; the default is [0, 0].</summary>
public readonly record struct Interval
{
    /// <summary>The numbers from <paramref name="low"/> to <paramref name="high"/>, both included.</summary>
    /// <exception cref="InvalidInputException">An end is NaN, or the ends are crossed.</exception>
    [JsonConstructor]
    public Interval(double low, double high)
    {
        if (!(low <= high))
            Check(low, high).OrThrow();

        // Adding 0 turns −0 into 0.
        (Low, High) = (low + 0, high + 0);
    }

    /// <summary>The lower end.</summary>
    public double Low { get; }

    /// <summary>The upper end.</summary>
    public double High { get; }

    /// <summary>The distance between the ends.</summary>
    [JsonIgnore]
    public double Width => High - Low;

    /// <summary>The interval, or every error in its ends.</summary>
    public static LanguageExt.Validation<InputError, Interval> Create(double low, double high) =>
        Check(low, high).Build(() => new Interval(low, high));

    /// <summary>Whether <paramref name="x"/> lies inside or at an end.</summary>
    public bool Contains(double x) => Low <= x && x <= High;

    /// <summary>Gives the two ends.</summary>
    public void Deconstruct(out double low, out double high) => (low, high) = (Low, High);

    /// <summary>The interval as "[low, high]", in the invariant culture.</summary>
    public override string ToString() => $"[{Checks.Show(Low)}, {Checks.Show(High)}]";

    internal double Magnitude => Math.Max(Math.Abs(Low), Math.Abs(High));

    internal static Interval Spanning(double one, double other) => new(Math.Min(one, other), Math.Max(one, other));

    internal Interval Hull(Interval other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    internal double Clamp(double x) => Math.Clamp(x, Low, High);

    private static Checks Check(double low, double high) => Checks.That.Number(low).Number(high).AtLeast(high, low, "low");
}

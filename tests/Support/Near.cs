namespace FuzzyNewsboy.Tests;

/// <summary>Assertions on doubles. NaN fails every one.</summary>
internal static class Near
{
    public static void Equal(double expected, double? actual, double tolerance, string what = "value") =>
        Assert.True(
            Math.Abs(expected - (actual ?? double.NaN)) <= tolerance,
            $"{what}: expected {expected} ± {tolerance}, but got {actual}"
        );

    public static void Equal(double[] expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (wanted, found) => Math.Abs(wanted - found) <= tolerance);

    /// <summary>Within a share of max(1, |expected|).</summary>
    public static void Relative(double expected, double? actual, double share = 1e-12, string what = "value") =>
        Equal(expected, actual, share * Math.Max(1, Math.Abs(expected)), what);

    public static void AtMost(double smaller, double larger, double tolerance, string what = "value") =>
        Assert.True(smaller <= larger + tolerance, $"{what}: {smaller} exceeds {larger} by more than {tolerance}");
}

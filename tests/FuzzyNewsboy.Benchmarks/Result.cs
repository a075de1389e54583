namespace FuzzyNewsboy.Benchmarks;

/// <summary>One row of the table in docs/speed.md.</summary>
internal sealed record Result(string Work, string Beside, string Ours, string Theirs, string Ratio, string Target, bool? Met)
{
    public static Result Faster(string work, string beside, double ours, double theirs, double? atLeast) =>
        new(
            work,
            beside,
            Time(ours),
            Time(theirs),
            $"{Digits(theirs / ours)}× {(theirs > ours ? "faster" : "as fast")}",
            atLeast is null ? "" : $"≥ {atLeast:N0}×",
            atLeast is null ? null : theirs / ours >= atLeast
        );

    public static Result Within(
        string work,
        string beside,
        double ours,
        double theirs,
        double? atMost,
        Func<double, string>? show = null
    ) =>
        new(
            work,
            beside,
            (show ?? Time)(ours),
            (show ?? Time)(theirs),
            $"{Digits(ours / theirs)}×",
            atMost is null ? "" : $"≤ {atMost}×",
            atMost is null ? null : ours / theirs <= atMost
        );

    public static Result Share(string work, string beside, double part, double whole) =>
        new(work, beside, Time(part), Time(whole), $"{100 * part / whole:F1} %", "", null);

    public static string Megabytes(double bytes) => $"{bytes / 1e6:N0} MB";

    public override string ToString() =>
        $"| {Work} | {Beside} | {Ours} | {Theirs} | {Ratio} | {Target} | "
        + $"{Met switch { true => "yes", false => "**no**", null => "" }} |";

    private static string Time(double seconds) =>
        seconds switch
        {
            < 1e-6 => $"{Digits(seconds * 1e9)} ns",
            < 1e-3 => $"{Digits(seconds * 1e6)} µs",
            < 1 => $"{Digits(seconds * 1e3)} ms",
            _ => $"{Digits(seconds)} s",
        };

    private static string Digits(double value) =>
        value >= 100 ? $"{value:N0}"
        : value >= 10 ? $"{value:F1}"
        : $"{value:F2}";
}

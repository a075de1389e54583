namespace FuzzyNewsboy.Fuzzy;

/// <summary>Tries the cuts of a shape that runs a caller's code, before any solver relies on them.</summary>
internal static class CutChecks
{
    private const int Steps = 128;

    /// <summary>The first fault seen on an even grid of levels, near both its ends, and at the kinks.</summary>
    public static Checks Of(FuzzyNumber shape, string field)
    {
        var alpha = 0.0;
        try
        {
            var (outerLevel, outer) = (alpha, shape.Support);
            var levels = Enumerable.Range(1, Steps).Select(i => (double)i / Steps).Concat([1e-6, 1e-3, 1 - 1e-3]);
            foreach (var level in levels.Concat(Levels.Of(shape.Kinks)).Order())
            {
                var cut = shape.Cut(alpha = level);

                // A cut that comes from a root finder nests only to within that finder's tolerance.
                var slack = 1e-6 * outer.Width + 1e-13 * (outer.Magnitude + shape.HiddenMagnitude);
                if (cut.Low < outer.Low - slack || cut.High > outer.High + slack)
                {
                    return Fault(
                        $"{outer} at level {Checks.Show(outerLevel)}, but {cut} at level {Checks.Show(alpha)}",
                        "must have cuts that narrow as the level rises"
                    );
                }

                (outerLevel, outer) = (alpha, cut);
            }

            return Checks.That;
        }
        catch (Exception failure) when (failure is ArgumentException or ArithmeticException)
        {
            // The caller's code has no other way to say so: an Interval cannot hold NaN, or crossed ends.
            var cause = failure is InvalidInputException invalid ? invalid.Errors[0].ToString() : failure.Message;
            return Fault(
                $"without a cut at level {Checks.Show(alpha)} ({cause})",
                "must have an interval at every level from 0 to 1"
            );
        }

        Checks Fault(string value, string problem) => Checks.That.Add(new InputError(field, value, problem));
    }
}

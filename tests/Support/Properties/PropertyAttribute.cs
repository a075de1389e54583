[assembly: FsCheck.Xunit.Properties(Arbitrary = [typeof(FuzzyNewsboy.Tests.Arbitraries)])]

namespace FuzzyNewsboy.Tests;

/// <summary>FsCheck's <c>[Property]</c>, seeded, so that every run tries the same cases: 300, unless it says otherwise.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class PropertyAttribute : FsCheck.Xunit.PropertyAttribute
{
    public PropertyAttribute()
    {
        Replay = FormattableString.Invariant($"{Seeded.Seed},{Seeded.Gamma}");
        QuietOnSuccess = true;
        MaxTest = 300;
    }

    /// <summary>The usual number of cases. The quick mode runs a fifth of them.</summary>
    public new int MaxTest
    {
        get => base.MaxTest;
        set => base.MaxTest = Seeded.IsQuick ? Math.Max(1, value / 5) : value;
    }
}

namespace FuzzyNewsboy.Ordering;

/// <summary>Sets of weekdays, as lists that compare by value.</summary>
internal static class Weekdays
{
    public static ValueList<DayOfWeek> None { get; } = ValueList.Of<DayOfWeek>([]);

    /// <summary>Each day once, from Sunday on.</summary>
    public static ValueList<DayOfWeek> Checked(IReadOnlyList<DayOfWeek> days, string name) =>
        Checks
            .That.Given(days, name)
            .Then(days)
            .Aggregate(Checks.That, (checks, day) => checks.Holds(Enum.IsDefined(day), name, (int)day, "must be a weekday"))
            .Then(ValueList.Of(days.Distinct().Order()));
}

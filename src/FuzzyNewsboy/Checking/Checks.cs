using System.Collections.Immutable;
using System.Globalization;

namespace FuzzyNewsboy.Checking;

/// <summary>
/// The errors found so far. Each type states its rules once, as a chain of these calls, which its constructor
/// throws and its <c>Create</c> returns. Valid input allocates nothing.
/// </summary>
internal readonly struct Checks
{
    /// <summary>Small enough that no product of three inputs overflows.</summary>
    public const double Largest = 1e100;

    private readonly ImmutableList<InputError>? errors;

    private Checks(ImmutableList<InputError> errors) => this.errors = errors;

    public static Checks That => default;

    public bool Passed => errors is null;

    public IReadOnlyList<InputError> Errors => errors ?? [];

    public static string Show(double value) => value.ToString(CultureInfo.InvariantCulture);

    public Checks Add(InputError error) => new((errors ?? []).Add(error));

    public Checks Add(Checks more) => more.errors is null ? this : new((errors ?? []).AddRange(more.errors));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Checks Holds(bool rule, string field, double value, string problem) => rule ? this : Fail(field, value, problem);

    public Checks Holds(bool rule, string field, string value, string problem) =>
        rule ? this : Add(new InputError(field, value, problem));

    public Checks Given(object? value, [CallerArgumentExpression(nameof(value))] string field = "") =>
        Holds(value is not null, field, "null", "must be given");

    public Checks NoneMissing<T>(IEnumerable<T?> items, [CallerArgumentExpression(nameof(items))] string field = "")
        where T : class => Holds(items.All(item => item is not null), field, "a list with a null", "must hold no nulls");

    public Checks Named(string? value, [CallerArgumentExpression(nameof(value))] string field = "") =>
        Holds(!string.IsNullOrWhiteSpace(value), field, "empty", "must be a product's name");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Checks Finite(double value, [CallerArgumentExpression(nameof(value))] string field = "") =>
        Holds(Math.Abs(value) <= Largest, field, value, "must be a finite number, at most 1e100 in size");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Checks NotNegative(double value, [CallerArgumentExpression(nameof(value))] string field = "") =>
        value < 0 ? Fail(field, value, "must be at least 0") : Finite(value, field);

    public Checks Positive(double value, [CallerArgumentExpression(nameof(value))] string field = "") =>
        value <= 0 ? Fail(field, value, "must be more than 0") : Finite(value, field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Checks Share(double value, [CallerArgumentExpression(nameof(value))] string field = "") =>
        Holds(value is >= 0 and <= 1, field, value, "must be between 0 and 1");

    public Checks Number(double value, [CallerArgumentExpression(nameof(value))] string field = "") =>
        Holds(!double.IsNaN(value), field, value, "must be a number");

    // The two comparisons pass NaN, which has its own error already.
    public Checks AtLeast(
        double value,
        double bound,
        string boundName,
        [CallerArgumentExpression(nameof(value))] string field = ""
    ) => value < bound ? Fail(field, value, $"must be at least {boundName}, {Show(bound)}") : this;

    public Checks AtMost(
        double value,
        double bound,
        string boundName,
        [CallerArgumentExpression(nameof(value))] string field = ""
    ) => value > bound ? Fail(field, value, $"must be at most {boundName}, {Show(bound)}") : this;

    /// <summary>The same errors, marked as concerning one product.</summary>
    public Checks At(int row) => errors is null ? this : new(Mark(errors, row));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OrThrow()
    {
        if (errors is not null)
            Throw(errors);
    }

    /// <summary>Passes a value through once the rules hold, for use in initialisers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Then<T>(T value)
    {
        OrThrow();
        return value;
    }

    private static ImmutableList<InputError> Mark(ImmutableList<InputError> errors, int row) =>
        errors.ConvertAll(error => error with { Rows = [row] });

    private static void Throw(IReadOnlyList<InputError> errors) => throw new InvalidInputException(errors);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Checks Fail(string field, double value, string problem) => Add(new InputError(field, Show(value), problem));
}

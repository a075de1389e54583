using System.Diagnostics.CodeAnalysis;

namespace FuzzyNewsboy.Files;

/// <summary>A value, unless there were errors, and every message that arose on the way to it.</summary>
/// <typeparam name="T">What was asked for.</typeparam>
public sealed class Result<T>
    where T : class
{
    internal Result(T? value, IReadOnlyList<Message> messages) => (Value, Messages) = (value, messages);

    /// <summary>What was asked for; null if there were errors.</summary>
    public T? Value { get; }

    /// <summary>The notes and warnings, and then the errors by row. Past 20 of a kind, the rest are only counted.</summary>
    public IReadOnlyList<Message> Messages { get; }

    /// <summary>Whether there is a value.</summary>
    [MemberNotNullWhen(true, nameof(Value))]
    public bool Succeeded => Value is not null;
}

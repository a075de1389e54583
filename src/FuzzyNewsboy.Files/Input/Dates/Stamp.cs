namespace FuzzyNewsboy.Files.Input;

/// <summary>When a sale was made, as one file has it.</summary>
/// <param name="Day">The day that it counts on.</param>
/// <param name="Minute">How long after that day's start it was, or <see cref="NoTime"/>.</param>
/// <param name="Written">The date in the file, before any change of zone or of the day's end.</param>
/// <param name="File">The file's place among the history's.</param>
/// <param name="IsLocal">Whether the time is that of the shop's clock, as far as is known.</param>
/// <param name="IsPart">Whether the file says that it covers only part of its week or month.</param>
internal readonly record struct Stamp(DateOnly Day, int Minute, DateOnly Written, int File, bool IsLocal, bool IsPart)
{
    public const int NoTime = -1;
}

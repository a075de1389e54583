namespace FuzzyNewsboy.Files;

/// <summary>A column's name, and how a workbook shows its numbers.</summary>
internal record Column(string Name, NumberStyle Style = NumberStyle.General)
{
    public static Column<T> Text<T>(string name, Func<T, string?> text) =>
        new(name, NumberStyle.General, (writer, item) => writer.Text(text(item)));

    public static Column<T> Date<T>(string name, Func<T, DateOnly> day) =>
        new(name, NumberStyle.General, (writer, item) => writer.Date(day(item).ToDateTime(default)));

    public static Column<T> Flag<T>(string name, Func<T, bool> flag) =>
        new(name, NumberStyle.General, (writer, item) => writer.Flag(flag(item)));

    public static Column<T> Number<T>(string name, Func<T, double> number, NumberStyle style = NumberStyle.Amount) =>
        new(name, style, (writer, item) => writer.Number(number(item)));

    public static Column<T> Number<T>(string name, Func<T, double?> number, NumberStyle style = NumberStyle.Amount) =>
        new(name, style, (writer, item) =>
        {
            if (number(item) is { } value)
                writer.Number(value);
            else
                writer.Number(null);
        });
}

/// <summary>A column that knows how to take its cell from an item.</summary>
internal sealed record Column<T>(string Name, NumberStyle Style, Action<ICellWriter, T> Write) : Column(Name, Style)
{
    public Column<TWhole> Of<TWhole>(Func<TWhole, T> part) => new(Name, Style, (writer, whole) => Write(writer, part(whole)));
}

internal enum NumberStyle
{
    General,
    Amount,
    Order,
    Share,
}

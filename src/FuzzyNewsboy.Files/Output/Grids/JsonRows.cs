using System.Text.Json;

namespace FuzzyNewsboy.Files.Output;

/// <summary>Writes cells as the members of JSON objects, named after their columns.</summary>
internal sealed class JsonRows(Utf8JsonWriter json, IReadOnlyList<Column> columns, bool opensObjects) : ICellWriter
{
    private int column;

    /// <summary>An array with one object a row.</summary>
    public static void Write(Utf8JsonWriter json, string name, Grid grid)
    {
        json.WriteStartArray(name);
        grid.WriteRows(new JsonRows(json, grid.Columns, opensObjects: true));
        json.WriteEndArray();
    }

    /// <summary>One item's members, into the object that is open.</summary>
    public static void WriteMembers<T>(Utf8JsonWriter json, T item, Column<T>[] columns) =>
        Grid.Of("", [item], columns).WriteRows(new JsonRows(json, columns, opensObjects: false));

    public void Text(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            json.WriteNull(NextName());
        else
            json.WriteString(NextName(), text);
    }

    public void Number(double? value)
    {
        if (value is { } number)
            json.WriteNumber(NextName(), number + 0);
        else
            json.WriteNull(NextName());
    }

    public void Flag(bool value) => json.WriteBoolean(NextName(), value);

    public void EndRow()
    {
        if (opensObjects)
            json.WriteEndObject();
        if (json.BytesPending > 1 << 16)
            json.Flush();
        column = 0;
    }

    private string NextName()
    {
        if (column == 0 && opensObjects)
            json.WriteStartObject();
        return columns[column++].Name;
    }
}

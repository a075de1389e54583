using System.CommandLine;
using System.Globalization;
using System.Text;

namespace FuzzyNewsboy.Cli;

internal enum FileRole
{
    Catalogue,
    History,
}

/// <summary>
/// The options for reading, and which file each is for. A value may start with "catalogue:" or "history:". If not,
/// --sheet is for the command's first file, --column and --where are for each that has the header, and the rest for both.
/// </summary>
internal sealed class Reading
{
    private readonly FileRole[] files;
    private readonly List<Addressed<string>> sheets;
    private readonly List<Addressed<DecimalMark?>> marks;
    private readonly List<Addressed<Encoding?>> encodings;
    private readonly List<Addressed<KeyValuePair<string, string>>> columns;
    private readonly List<Addressed<RowFilter>> filters;
    private readonly ReadOptions ofHistories;

    /// <summary>Converts the options, and leaves what is wrong with them in the arguments' errors.</summary>
    /// <param name="arguments">The run's arguments.</param>
    /// <param name="files">What the command reads, with its own argument first.</param>
    public Reading(Arguments arguments, params FileRole[] files)
    {
        var o = arguments.Options;
        this.files = files;
        sheets = [.. Each(o.Sheet, name => name).Select(sheet => sheet with { File = sheet.File ?? files[0] })];
        if (arguments.Text(o.IntoSheet) is { } intoSheet)
            sheets.Add(new(FileRole.Catalogue, intoSheet));
        marks = Each(o.Decimal, text => arguments.Choice<DecimalMark>(o.Decimal, text));
        encodings = Each(
            o.Encoding,
            name =>
                EncodingNamed(name)
                ?? Bad<Encoding>(o.Encoding, name, "an encoding's name, such as utf-8, windows-1250 or shift_jis")
        );
        columns = Each(
            o.Column,
            text =>
                text.Split('=', 2) is [[_, ..] role, var header]
                    ? KeyValuePair.Create(role.Trim(), header)
                    : KeyValuePair.Create(Bad<string>(o.Column, text, "ROLE=HEADER, such as quantity=Menge") ?? text, "")
        );
        filters = Each(
            o.Where,
            text =>
                text.Split('=', 2) switch
                {
                    [[_, .., '!'] header, var value] => new RowFilter(header[..^1], value) { Excludes = true },
                    [[_, ..] header, var value] => new RowFilter(header, value),
                    _ => Bad<RowFilter>(o.Where, text, "HEADER=VALUE or HEADER!=VALUE") ?? new RowFilter(text, ""),
                }
        );
        ofHistories = new ReadOptions
        {
            DateOrder = arguments.Choice<DateOrder>(o.DateOrder),
            DayEnds = arguments.DayEnds(),
            IsWide = arguments.Flag(o.Wide),
            Features = arguments.Texts(o.Feature),
            TimeZone = arguments.Text(o.TimeZone) is { } zone
                ? ZoneNamed(zone) ?? Bad<TimeZoneInfo>(o.TimeZone, zone, ZoneExamples)
                : null,
        };
        RejectTwice(o.Sheet.Name, sheets.Select(sheet => sheet.File));
        RejectTwice(o.Decimal.Name, marks.Select(mark => mark.File));
        RejectTwice(o.Encoding.Name, encodings.Select(encoding => encoding.File));

        List<Addressed<T>> Each<T>(Option<string[]> option, Func<string, T> convert)
        {
            List<Addressed<T>> values = [];
            foreach (var text in arguments.Texts(option))
            {
                var file = Starts(text, FileRole.History) ?? Starts(text, FileRole.Catalogue);
                if (file is { } named && !files.Contains(named))
                    arguments.Reject($"{option.Name} {text} is for a {Prefix(named)[..^1]}, but none is read");
                values.Add(new(file, convert(text[(file is null ? 0 : Prefix(file.Value).Length)..])));
            }

            return values;
        }

        T? Bad<T>(Option option, string text, string allowed)
            where T : class
        {
            arguments.Reject(option, text, allowed);
            return null;
        }

        void RejectTwice(string name, IEnumerable<FileRole?> addresses)
        {
            if (addresses.CountBy(file => (int?)file ?? -1).Any(file => file.Value > 1))
                arguments.Reject($"{name} is given twice for one file");
        }
    }

    private static string ZoneExamples =>
        $"a zone such as {(OperatingSystem.IsWindows() ? "\"W. Europe Standard Time\"" : "Europe/Berlin")}, "
            + "or an offset such as +01:00";

    /// <summary>The options for a command's only file.</summary>
    public ReadOptions ForOnlyFile() => For(files[0], (_, _) => true);

    /// <summary>The options for each of two files.</summary>
    public (ReadOptions Catalogue, ReadOptions History) ForBoth(InputFile catalogue, InputFile history)
    {
        var previews = new Lazy<TablePreview?[]>(() =>
            [
                CatalogueFile.Preview(catalogue, For(FileRole.Catalogue, (_, _) => true, isPreview: true)).Value,
                SalesHistory.Preview(history, For(FileRole.History, (_, _) => true, isPreview: true)).Value,
            ]
        );
        return (For(FileRole.Catalogue, IsFor), For(FileRole.History, IsFor));

        // A header that neither has goes to the first, which then lists its columns.
        bool IsFor(FileRole file, string header) =>
            Has(file, header) || (file == files[0] && !files.Any(own => Has(own, header)));

        bool Has(FileRole file, string header) => header.Length == 0 || previews.Value[(int)file]?.Has(header) == true;
    }

    private static string Prefix(FileRole file) => file == FileRole.History ? "history:" : "catalogue:";

    private static FileRole? Starts(string text, FileRole file) =>
        text.StartsWith(Prefix(file), StringComparison.OrdinalIgnoreCase) ? file : null;

    private static bool HasRole(IReadOnlyList<string> roles, string role) => roles.Any(known => Letters(known) == Letters(role));

    private static string Letters(string role) => string.Concat(role.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static Encoding? EncodingNamed(string name)
    {
        try
        {
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            return Encoding.GetEncoding(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static TimeZoneInfo? ZoneNamed(string name) =>
        name is ['+' or '-', .. var size]
            ? TimeSpan.TryParseExact(size, [@"hh\:mm", "hhmm", "%h"], CultureInfo.InvariantCulture, out var offset)
            && offset.TotalHours <= 14
                ? TimeZoneInfo.CreateCustomTimeZone(name, name[0] == '-' ? -offset : offset, name, name)
                : null
        : TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone) ? zone
        : null;

    private static T? One<T>(List<Addressed<T>> values, FileRole file) =>
        (values.Find(value => value.File == file) ?? values.Find(value => value.File is null)) is { } found
            ? found.Value
            : default;

    private ReadOptions For(FileRole file, Func<FileRole, string, bool> hasHeader, bool isPreview = false)
    {
        Dictionary<string, string> roles = [];
        foreach (var (address, (role, header)) in columns.OrderBy(column => column.File is not null))
        {
            if (address is null ? Wants(role, header) : address == file)
            {
                var key = roles.Keys.FirstOrDefault(given => Letters(given) == Letters(role)) ?? role;
                roles[key] = address is not null || isPreview || !roles.TryGetValue(key, out var earlier) || earlier == header
                    ? header
                    : throw Failure.Usage([$"--column gives the {role} both {earlier} and {header}"]);
            }
        }

        return (file == FileRole.History ? ofHistories : new ReadOptions()) with
        {
            Sheet = One(sheets, file),
            DecimalMark = One(marks, file),
            Encoding = One(encodings, file),
            Columns = roles,
            Where =
            [
                .. filters
                    .Where(own => own.File is null ? hasHeader(file, own.Value.Header) : own.File == file)
                    .Select(own => own.Value),
            ],
            OptionPrefix = files.Length > 1 ? Prefix(file) : "",
        };

        bool Wants(string role, string header) =>
            files.Length == 1
            || (HasRole(SalesHistory.Roles, role), HasRole(CatalogueFile.Roles, role)) switch
            {
                (true, true) => hasHeader(file, header),
                (true, false) => file == FileRole.History,
                (false, _) => file == FileRole.Catalogue,
            };
    }

    private sealed record Addressed<T>(FileRole? File, T Value);
}

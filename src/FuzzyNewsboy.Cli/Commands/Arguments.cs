using System.CommandLine;
using System.Globalization;
using System.Text;

namespace FuzzyNewsboy.Cli;

/// <summary>
/// Converts one run's options. Each bad value gets a message that says what is allowed, and all are reported together.
/// </summary>
internal sealed class Arguments(ParseResult parsed, Options options)
{
    private readonly List<string> errors = [];

    public Options Options => options;

    public bool Flag(Option<bool> option) => parsed.GetResult(option) is not null && parsed.GetValue(option);

    public string? Text(Option<string> option) => parsed.GetResult(option) is null ? null : parsed.GetValue(option);

    /// <summary>A file's path. The parser takes an unknown option for one, so that is caught here.</summary>
    public string? Path(Argument<string> argument)
    {
        var path = parsed.GetValue(argument);
        if (path is ['-', _, ..])
            Reject($"{parsed.CommandResult.Command.Name} has no option {path}");
        return path;
    }

    public T? Choice<T>(Option<string> option)
        where T : struct, Enum
    {
        if (Text(option) is not { } text)
            return null;
        if (text.All(char.IsAsciiLetter) && Enum.TryParse<T>(text, ignoreCase: true, out var choice))
            return choice;

        Reject(option, $"one of {option.HelpName?.Replace("|", ", ", StringComparison.Ordinal)}");
        return null;
    }

    public double? Number(Option<string> option, double least, double most, string allowed, bool whole = false)
    {
        if (Text(option) is not { } text)
            return null;

        // 5.000 is five thousand to many who would type it.
        if (option == options.Budget && NumberText.Parse(text).IsAmbiguous && text.EndsWith('0'))
        {
            Reject(option, allowed);
        }
        else if (
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && value >= least
            && value <= most
            && (!whole || double.IsInteger(value))
        )
        {
            return value + 0;
        }
        else
        {
            Reject(option, allowed);
        }

        return null;
    }

    public double? Share(Option<string> option) => Number(option, 0, 1, "a number from 0 to 1");

    public int? Count(Option<string> option) => (int?)Number(option, 1, int.MaxValue, "a whole number, at least 1", whole: true);

    public PlanOptions PlanOptions() =>
        new()
        {
            Model = Choice<SubstitutionModel>(options.Model) ?? SubstitutionModel.Paper,
            OrderRule = Choice<OrderRule>(options.Orders) ?? OrderRule.Separate,
            Optimism = Share(options.Optimism) ?? 0.5,
            Budget = Number(options.Budget, 0, 1e30, "a number from 0 to 1e30, with no thousands separators"),
            Whole = Flag(options.Whole),
            MaxThreads = Count(options.Threads),
        };

    public ReadOptions ReadOptions() =>
        new(
            Text(options.Sheet),
            Choice<DecimalMark>(options.Decimal),
            Text(options.Encoding) is { } name ? EncodingNamed(name) : null
        );

    public Destination Destination(Format usual, Terminal terminal)
    {
        var path = Text(options.Output) is { } given and not "-" ? given : null;
        var format = Choice<Format>(options.Format) ?? (Text(options.Format) is null ? FormatOf(path) : null) ?? usual;
        if (path is { Length: 0 })
            Reject(options.Output, "a file's name");
        if (format == Format.Xlsx && path is null && terminal.ShowsOutput())
            Reject("a workbook cannot be shown in a terminal; give --output FILE.xlsx");
        return new Destination(path, format);
    }

    public void Reject(Option<string> option, string allowed) =>
        Reject($"{option.Name} is {Diagnostics.Quote(Text(option))}, but must be {allowed}");

    public void Reject(string message) => errors.Add(message);

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
            throw Failure.Usage([.. errors]);
    }

    private Format? FormatOf(string? path)
    {
        switch (System.IO.Path.GetExtension(path)?.ToLowerInvariant())
        {
            case null or "":
                return null;
            case ".txt":
                return Format.Table;
            case ".json":
                return Format.Json;
            case ".csv":
                return Format.Csv;
            case ".xlsx":
                return Format.Xlsx;
            case ".html" or ".htm":
                return Format.Html;
            default:
                Reject(options.Output, "a .txt, .json, .csv, .xlsx or .html file, unless --format is given");
                return null;
        }
    }

    private Encoding? EncodingNamed(string name)
    {
        try
        {
            return TextDecoding.Named(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            Reject(options.Encoding, "an encoding's name, such as utf-8, windows-1250 or shift_jis");
            return null;
        }
    }
}

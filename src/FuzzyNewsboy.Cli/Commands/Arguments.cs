using System.CommandLine;
using System.Globalization;

namespace FuzzyNewsboy.Cli;

/// <summary>
/// Converts one run's options. Each bad value gets a message that says what is allowed, and all are reported together.
/// </summary>
internal sealed class Arguments(ParseResult parsed, Options options)
{
    private readonly List<string> errors = [];

    public Options Options => options;

    public bool Flag(Option<bool> option) => parsed.GetResult(option) is not null && parsed.GetValue(option);

    public bool Has(Option option) => parsed.GetResult(option) is { Implicit: false };

    public string? Text(Option<string> option) => parsed.GetResult(option) is null ? null : parsed.GetValue(option);

    public string[] Texts(Option<string[]> option) => parsed.GetResult(option) is null ? [] : parsed.GetValue(option) ?? [];

    public string? Path(Argument<string> argument) => parsed.GetValue(argument);

    public string[] Paths(Argument<string[]> argument) => parsed.GetValue(argument) ?? [];

    public T? Choice<T>(Option<string> option)
        where T : struct, Enum => Text(option) is { } text ? Choice<T>(option, text) : null;

    /// <summary>One of the words that the option's help lists.</summary>
    public T? Choice<T>(Option option, string text)
        where T : struct, Enum
    {
        var words = option.HelpName?.Split('|') ?? [];
        if (words.Contains(text, StringComparer.OrdinalIgnoreCase) && Enum.TryParse<T>(text, ignoreCase: true, out var choice))
            return choice;

        Reject(option, text, $"one of {string.Join(", ", words)}");
        return null;
    }

    public double? Number(Option<string> option, double least, double most, string allowed, bool whole = false)
    {
        if (Text(option) is not { } text)
            return null;

        // 5.000 is five thousand to many who would type it.
        if (option == options.Budget && text.Trim().TrimStart('+') is [not '0', .., '.', _, _, '0'] and { Length: <= 7 })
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
            Correlation = Share(options.Correlation),
            Budget = Number(options.Budget, 0, 1e30, "a number from 0 to 1e30, with no thousands separators"),
            Whole = Flag(options.Whole),
            MaxThreads = Count(options.Threads),
        };

    public Destination Destination(ReportFormat usual, Terminal terminal)
    {
        var path = Text(options.Output) is { } given and not "-" ? given : null;
        var format = Choice<ReportFormat>(options.Format) ?? (Text(options.Format) is null ? FormatOf(path) : null) ?? usual;
        if (path is { Length: 0 })
            Reject(options.Output, "a file's name");
        if (format == ReportFormat.Xlsx && path is null && terminal.ShowsOutput())
            Reject("a workbook cannot be shown in a terminal; give --output FILE.xlsx");
        if (Flag(options.Bom) && format != ReportFormat.Csv)
            Reject("--bom is for CSV; give --format csv, or a .csv file as --output");
        return new Destination(path is "" ? null : path, Flag(options.Bom) ? ReportFormat.CsvWithBom : format, terminal);
    }

    public void Reject(Option<string> option, string allowed) => Reject(option, Text(option), allowed);

    public void Reject(Option option, string? text, string allowed) =>
        Reject($"{option.Name} is \"{text}\", but must be {allowed}");

    public void Reject(string message)
    {
        if (!errors.Contains(message))
            errors.Add(message);
    }

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
            throw Failure.Usage(errors);
    }

    private ReportFormat? FormatOf(string? path)
    {
        switch (System.IO.Path.GetExtension(path)?.ToLowerInvariant())
        {
            case null or "":
                return null;
            case ".txt":
                return ReportFormat.Table;
            case ".json":
                return ReportFormat.Json;
            case ".csv":
                return ReportFormat.Csv;
            case ".xlsx":
                return ReportFormat.Xlsx;
            case ".html" or ".htm":
                return ReportFormat.Html;
            default:
                Reject(options.Output, "a .txt, .json, .csv, .xlsx or .html file, unless --format is given");
                return null;
        }
    }
}

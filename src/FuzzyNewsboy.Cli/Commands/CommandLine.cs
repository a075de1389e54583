using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;

namespace FuzzyNewsboy.Cli;

/// <summary>The commands, and the one place where a failure becomes a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            Dispatch(args, terminal);
            return 0;
        }
        catch (Exception problem)
        {
            var failure = problem switch
            {
                Failure known => known,
                OutOfMemoryException => Failure.Input("there is not enough memory for this file"),
                AccuracyException or IOException => Failure.Input(problem.Message),
                _ => Failure.Input(
                    $"this is a fault in fuzzy-newsboy, not in your file: {problem.GetType().Name}: {problem.Message}"
                ),
            };
            terminal.Say(failure.Messages);
            return failure.ExitCode;
        }
    }

    private static void Dispatch(string[] args, Terminal terminal)
    {
        var options = new Options();
        var root = Commands(options);
        if (Slips.In(args, root).ToList() is [_, ..] slips)
            throw Failure.Usage(slips);

        var parsed = Parse(root, args);
        if (parsed.Action is null && Settings.Expand(args, parsed, options, terminal) is var all && all.Length > args.Length)
            parsed = Parse(root, all);
        if (parsed.Action is not null)
        {
            using var help = Terminal.TextOn(terminal.Output);
            parsed.Invoke(new InvocationConfiguration { Output = help });
            return;
        }

        using var progress = new ProgressLine(terminal);
        var arguments = new Arguments(parsed, options);
        if (
            arguments.Has(options.Correlation)
            && (arguments.Has(options.Model) || parsed.CommandResult.Command.Name is not ("order" or "backtest"))
            && parsed.CommandResult.Command.Options.Contains(options.Model)
            && arguments.PlanOptions().Model != SubstitutionModel.Correlated
        )
        {
            terminal.Say([new Message(MessageKind.Warning, "--correlation changes nothing without --model correlated")]);
        }

        switch (parsed.CommandResult.Command.Name)
        {
            case "plan":
                new CatalogueCommands(arguments, terminal, progress).Plan();
                break;
            case "order":
                new OrderCommands(arguments, terminal, progress).Order();
                break;
            case "evaluate":
                new CatalogueCommands(arguments, terminal, progress).Evaluate();
                break;
            case "sweep":
                new CatalogueCommands(arguments, terminal, progress).Sweep();
                break;
            case "compare":
                new CatalogueCommands(arguments, terminal, progress).Compare();
                break;
            case "estimate":
                new HistoryCommands(arguments, terminal, progress).Estimate();
                break;
            case "forecast":
                new HistoryCommands(arguments, terminal, progress).Forecast();
                break;
            case "backtest":
                new HistoryCommands(arguments, terminal, progress).Backtest();
                break;
            case "shares":
                new HistoryCommands(arguments, terminal, progress).Shares();
                break;
            default:
                TemplateCommand.Run(arguments, terminal, progress);
                break;
        }
    }

    private static ParseResult Parse(Command root, string[] args) =>
        root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null }) is var parsed && parsed.Errors.Count == 0
            ? parsed
            : throw Failure.Usage(parsed.Errors.Select(error => error.Message));

    private static Command Commands(Options o)
    {
        Option[] files = [o.Column, o.Where, o.Sheet, o.Decimal, o.Encoding, o.Format, o.Bom, o.Output, o.Settings];
        Option[] histories = [o.DateOrder, o.TimeZone, o.DayEnds, o.Wide];
        Option[] learning = [o.Feature, o.Holidays, o.Missing, o.Last, .. histories];
        return new Command(
            "fuzzy-newsboy",
            "How much to order, when demand is an estimate and some customers accept a substitute."
        )
        {
            new HelpOption(),
            new VersionOption(),
            Command(
                "order",
                "Say what to send each supplier tonight, with lead times, delivery days and shelf lives.",
                o.File,
                [
                    o.HistoryFile,
                    o.Today,
                    o.Closed,
                    o.Log,
                    o.Model,
                    o.Correlation,
                    o.Orders,
                    o.Optimism,
                    o.Budget,
                    o.Whole,
                    o.Fractions,
                    o.KeepShares,
                    o.Threads,
                    .. learning,
                    .. files,
                ]
            ),
            Command(
                "plan",
                "Choose the orders and value them.",
                o.File,
                [
                    o.Example,
                    o.HistoryFile,
                    o.Model,
                    o.Correlation,
                    o.Orders,
                    o.Optimism,
                    o.Budget,
                    o.Whole,
                    o.Range,
                    o.Explain,
                    o.Threads,
                    o.Date,
                    o.Days,
                    .. learning,
                    .. files,
                ]
            ),
            Command(
                "evaluate",
                "Value the orders in the file's order column.",
                o.File,
                [o.Example, o.Model, o.Correlation, o.Optimism, o.Range, o.Explain, o.Threads, .. files]
            ),
            Command(
                "sweep",
                "Plan at each tau, as every product's total share: the paper's Table III.",
                o.File,
                [
                    o.Example,
                    o.From,
                    o.To,
                    o.Step,
                    o.Model,
                    o.Correlation,
                    o.Orders,
                    o.Optimism,
                    o.Budget,
                    o.Whole,
                    o.Explain,
                    o.Threads,
                    .. files,
                ]
            ),
            Command(
                "compare",
                "Plan under four models and both order rules; with --correlation, under the correlated model too.",
                o.File,
                [o.Example, o.Correlation, o.Optimism, o.Budget, o.Whole, o.Explain, o.Threads, .. files]
            ),
            Command(
                "forecast",
                "Turn past sales into each product's demand on a day to come.",
                o.History,
                [o.Date, o.Days, o.FirstDay, o.LastDay, o.Explain, o.Into, o.IntoSheet, o.Threads, .. learning, .. files]
            ),
            Command(
                "backtest",
                "Replay the last quarter of a history: what would the forecast's orders have earned?",
                o.History,
                [
                    o.FirstDay,
                    o.LastDay,
                    o.Ratio,
                    o.Closed,
                    o.Fractions,
                    o.KeepShares,
                    o.Into,
                    o.IntoSheet,
                    o.Model,
                    o.Correlation,
                    o.Orders,
                    o.Optimism,
                    o.Budget,
                    o.Whole,
                    o.Threads,
                    .. learning,
                    .. files,
                ]
            ),
            Command(
                "shares",
                "Estimate tau, for a catalogue's links and groups, from the days that sold out.",
                o.History,
                [o.Into, o.IntoSheet, o.Threads, .. learning, .. files]
            ),
            Command(
                "estimate",
                "Turn past sales into low, likely and high. Sales cut short by a stock-out understate demand.",
                o.History,
                [o.Last, o.Weekday, o.Missing, o.Into, o.IntoSheet, .. histories, .. files]
            ),
            Command("template", "Print a starter catalogue.", null, [o.For, o.HistoryFile, .. histories, .. files]),
        };
    }

    private static Command Command(string name, string description, Argument? argument, Option[] options)
    {
        var command = new Command(name, description);
        if (argument is not null)
            command.Add(argument);
        foreach (var option in options)
            command.Add(option);
        return command;
    }
}

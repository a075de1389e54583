using System.CommandLine;

namespace FuzzyNewsboy.Cli;

/// <summary>Every option and its help. Values are declared as text, and converted by <see cref="Arguments"/>.</summary>
internal sealed class Options
{
    public Argument<string> File { get; } =
        new("FILE")
        {
            Description = "A catalogue as CSV or a workbook, or - for standard input.",
            Arity = ArgumentArity.ZeroOrOne,
        };

    public Argument<string[]> History { get; } =
        new("HISTORY")
        {
            Description =
                "Sales as date, product and quantity, or date and a column a product: files, a folder, or - for standard input.",
            Arity = ArgumentArity.OneOrMore,
        };

    public Option<bool> Example { get; } = new("--example") { Description = "Use the paper's Table I in place of a file." };

    public Option<string> Model { get; } =
        Text("--model", "paper|independent|together|opposed|correlated",
            "How substitution is valued. Default: paper; correlated for order.");

    public Option<string> Correlation { get; } =
        Text(
            "--correlation",
            "0..1",
            "How far demands move together, for the correlated model. Default: the history's, or 0.25."
        );

    public Option<bool> Range { get; } =
        new("--range") { Description = "Give profit_p10 and profit_p90 even for a catalogue so large that it takes a while." };

    public Option<string> Orders { get; } =
        Text("--orders", "separate|joint", "Each product alone, or all for the best total. Default: separate; joint for order.");

    public Option<string> Optimism { get; } = Text("--optimism", "0..1", "The weight on high demand. Default: 0.5.");

    public Option<string> Budget { get; } = Text("--budget", "amount", "A cap on the total spend.");

    public Option<bool> Whole { get; } = new("--whole") { Description = "Order whole units where a row names no pack." };

    public Option<bool> Explain { get; } =
        new("--explain") { Description = "Show each step, with its equation; and what moved each forecast." };

    public Option<string> Threads { get; } = Text("--threads", "count", "The most threads to work on. Default: all cores.");

    public Option<string> From { get; } = Text("--from", "0..1", "The first tau. Default: 0.");

    public Option<string> To { get; } = Text("--to", "0..1", "The last tau. Default: 1.");

    public Option<string> Step { get; } = Text("--step", "size", "The step in tau. Default: 0.1.");

    public Option<string[]> HistoryFile { get; } =
        Texts("--history", "HISTORY", "Forecast each row's demand from these sales: a file or a folder. Repeatable.");

    public Option<string> Date { get; } =
        Text("--date", "DAY", "The day to forecast, as 2026-03-14. Default: the one after the last sale.");

    public Option<string> Today { get; } =
        Text("--today", "DAY", "Order after closing on this day. Default: the history's last, or else the real date.");

    public Option<string> Closed { get; } =
        Text("--closed", "name", "Closed weekdays, besides those that the history shows: sun, or sun,mon.");

    public Option<bool> Fractions { get; } =
        new("--fractions") { Description = "Allow parts of a unit, even where the sales or the demand are whole." };

    public Option<bool> KeepShares { get; } =
        new("--keep-shares") { Description = "Obey each typed tau, whatever the history says of it." };

    public Option<string> Log { get; } =
        Text("--log", "file", "Keep the orders that were due in this CSV file, and count those that have yet to arrive.");

    public Option<string> Settings { get; } =
        Text("--settings", "file", "Standing options, one on each line. Those on the command line come first.");

    public Option<string> For { get; } =
        Text("--for", "plan|order", "The command that will read it. Default: plan; order with --history.");

    public Option<string> Days { get; } = Text("--days", "N", "Forecast the total over N days from that one.");

    public Option<string> FirstDay { get; } =
        Text("--from", "DAY", "The first of a range of days, each forecast from the sales before it.");

    public Option<string> LastDay { get; } = Text("--to", "DAY", "The last day of that range.");

    public Option<string[]> Feature { get; } =
        Texts("--feature", "HEADER", "A column of the history that is known in advance, such as a promotion. Repeatable.");

    public Option<string> Holidays { get; } =
        Text("--holidays", "COUNTRY", "Learn from this country's public holidays: DE, GB, US...");

    public Option<string> Ratio { get; } =
        Text("--ratio", "0..1", "With no catalogue, the share of the price that is profit. Default: 0.75.");

    public Option<string> Last { get; } =
        Text("--last", "N", "Use only the last N days; for estimate, each product's, of those chosen.");

    public Option<string> Weekday { get; } = Text("--weekday", "name", "Use only this weekday, or these: saturday, or sat,sun.");

    public Option<string> Missing { get; } =
        Text("--missing", "skip|zero", "Whether a day with no figure is unknown, or sold nothing. Default: skip.");

    public Option<string> DateOrder { get; } = Text("--date-order", "dmy|mdy|ymd", "How to read a date such as 01/02/24.");

    public Option<string> Into { get; } =
        Text(
            "--into",
            "CATALOGUE",
            "Output this catalogue with its demands filled in; the file itself changes only if --output names it. "
                + "For backtest, take prices and rules from it; for shares, its links and groups."
        );

    public Option<string> IntoSheet { get; } = Text("--into-sheet", "name", "That catalogue's sheet.");

    public Option<string> TimeZone { get; } =
        Text("--time-zone", "zone", "Count time stamps that carry an offset on this zone's days: Europe/Berlin, or +01:00.");

    public Option<string> DayEnds { get; } =
        Text("--day-ends", "time", "Count a sale before this time, such as 04:00, to the day before.");

    public Option<bool> Wide { get; } =
        new("--wide") { Description = "Read each of the history's columns of numbers as a product." };

    public Option<string[]> Column { get; } =
        Texts("--column", "ROLE=HEADER", "The column that plays a role, such as quantity=Menge. Repeatable.");

    public Option<string[]> Where { get; } =
        Texts("--where", "HEADER=VALUE", "Keep only the rows that match, or with != only those that do not. Repeatable.");

    public Option<string[]> Sheet { get; } =
        Texts("--sheet", "name", "The workbook's sheet. With two files, catalogue: or history: before such a value picks one.");

    public Option<string[]> Decimal { get; } =
        Texts("--decimal", "point|comma", "The file's decimal mark, if its numbers do not show it.");

    public Option<string[]> Encoding { get; } =
        Texts("--encoding", "name", "The file's encoding, such as windows-1250, if it is not Unicode or Windows-1252.");

    public Option<bool> Bom { get; } =
        new("--bom") { Description = "Start CSV with a byte-order mark, which Excel needs to read UTF-8." };

    public Option<string> Format { get; } =
        Text(
            "--format",
            "table|json|csv|xlsx|html",
            "Default: the output's extension; else table, or csv for forecast, estimate and template."
        );

    public Option<string> Output { get; } =
        new("--output", "-o") { HelpName = "file", Description = "Write here instead of to standard output." };

    /// <summary>The options of plan that mean nothing without --history.</summary>
    public Option[] NeedingHistory => [Date, Days, Feature, Holidays, Missing, Last, DateOrder, TimeZone, DayEnds, Wide];

    private static Option<string[]> Texts(string name, string values, string description) =>
        new(name) { HelpName = values, Description = description, Arity = ArgumentArity.OneOrMore };

    private static Option<string> Text(string name, string values, string description) =>
        new(name) { HelpName = values, Description = description };
}

using System.Text.Json;
using System.Text.Json.Serialization;

namespace FuzzyNewsboy.Web;

/// <summary>What the page can ask of its worker.</summary>
public enum Job
{
    OpenCatalogue,
    OpenSales,
    Plan,
    Charts,
    AllCharts,
    Download,
    Backtest,
    DownloadBacktest,
}

/// <summary>A job with all that it needs, so that a new worker can take over from one that was stopped.</summary>
public sealed record Request(
    Job Job,
    Workspace Work,
    Opening? Opening = null,
    ReportFormat Format = ReportFormat.Html,
    DateOnly? Today = null
);

/// <summary>A file to open, and what the buyer has settled if it would not open unaided.</summary>
public sealed record Opening(HeldFile File, string? Sheet = null, DecimalMark? DecimalMark = null);

/// <summary>A job's messages, and those parts that it got as far as making.</summary>
public sealed record Reply(
    IReadOnlyList<Note> Notes,
    Sheet? Sheet = null,
    IReadOnlyList<string>? Sheets = null,
    IReadOnlyList<string?>? Roles = null,
    ReportTable? Preview = null,
    ReportView? View = null,
    IReadOnlyList<OrderLine>? Lines = null,
    OverrideCost? Cost = null,
    IReadOnlyList<Gallery>? Charts = null,
    byte[]? Bytes = null,
    string? FileName = null
);

/// <summary>What the plan's table says of a product beyond the report: its order before any override, and why.</summary>
public sealed record OrderLine(string Product, double Planned, OrderLimit DecidedBy, double Low, double Median, double High);

/// <summary>The plan's totals, beside those of the buyer's own orders.</summary>
public sealed record OverrideCost(double PlannedProfit, double Profit, double PlannedSpend, double Spend);

[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(Request))]
[JsonSerializable(typeof(Reply))]
internal sealed partial class Wire : JsonSerializerContext;

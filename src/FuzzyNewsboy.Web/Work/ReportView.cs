namespace FuzzyNewsboy.Web;

/// <summary>A report's words and rounded figures, as plain text. A plan's first table has a row for each product.</summary>
public sealed record ReportView(
    string Settings,
    IReadOnlyList<string> Preface,
    IReadOnlyList<ReportFigure> Figures,
    IReadOnlyList<ReportTable> Tables,
    IReadOnlyList<string> Remarks
);

/// <summary>A headline figure.</summary>
public sealed record ReportFigure(string Label, string Value, string Remark);

/// <summary>A table whose first column names the row. <c>IsText</c> tells columns of words from those of figures.</summary>
public sealed record ReportTable(
    string? Caption,
    IReadOnlyList<string> Headings,
    IReadOnlyList<bool> IsText,
    IReadOnlyList<IReadOnlyList<string>> Rows
);

/// <summary>Charts under one heading.</summary>
public sealed record Gallery(string Title, string? Remark, IReadOnlyList<ReportChart> Charts);

/// <summary>A chart, drawn and in words. The diagram of spills has no title but its gallery's.</summary>
public sealed record ReportChart(string? Title, string Svg, string Description);

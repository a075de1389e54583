namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Turns rows into a validated catalogue. A row with errors is replaced by a stand-in of the same name, so that the
/// links are still checked, and every error in the file is reported in one run.
/// </summary>
internal sealed class CatalogueReader(CatalogueSheet sheet, Purpose purpose)
{
    private readonly List<double> orders = [];
    private readonly List<BuyingRules> rules = [];
    private readonly LinkReader links = new(sheet);
    private readonly GroupReader groups = new(sheet);
    private readonly TermsReader terms = new(sheet);
    private long demandSteps;
    private bool hasWarnedOfPercentiles;

    public CatalogueFile Read()
    {
        try
        {
            // The catalogue packs the products as they stream in, and asks for the links and rules only after the last.
            var catalogue = new Catalogue(Products(), Links(), rules);
            sheet.Filters.Report(sheet.Diagnostics);
            sheet.Supplied?.Close();
            if (catalogue.Products.Count == 0 && sheet.Diagnostics.ErrorCount == 0)
                sheet.Diagnostics.Error("has a header, but no products");
            sheet.Diagnostics.ThrowIfAny();
            return new CatalogueFile(sheet, catalogue, sheet.ProductRows, orders, groups);
        }
        catch (InvalidInputException invalid)
        {
            throw sheet.Explain(invalid, sheet.ProductRows, sheet.Diagnostics, links.FieldOf);
        }
    }

    /// <summary>The same, with the tau cells in the order of their rows.</summary>
    public (CatalogueFile File, ShareCell[] Cells) ReadShares() =>
        (Read(), [.. groups.Cells().Concat(links.Cells()).OrderBy(cell => cell.Row)]);

    private IEnumerable<Product> Products()
    {
        using var row = sheet.Table.Rows();
        while (sheet.NextProduct(row))
            yield return ReadRow(row);
    }

    private IEnumerable<Link> Links()
    {
        foreach (var link in links.Resolved())
            yield return link;
        foreach (var link in sheet.WithSupplies ? [] : groups.Links(sheet.Diagnostics))
            yield return link;
    }

    private Product ReadRow(RowCursor row)
    {
        var text = sheet.Text(row, Field.Product);
        if (text.IsEmpty)
            sheet.Error(row, Field.Product, "must name the product");
        else if (text is CellText.Uncalculated)
            sheet.Error(row, Field.Product, CellText.Recalculate);

        var name = links.AddProduct(text.IsEmpty ? $"(row {row.Number})" : text, sheet.Text(row, Field.Shop));
        if (sheet.Table.HasStrayCells(row, sheet.Diagnostics))
            return StandIn(name);

        var linksOnly = purpose is Purpose.Links or Purpose.Shares;
        var valid = linksOnly ? null : ReadProduct(row, name);
        var product = valid ?? StandIn(name);
        links.Read(row, skipsFirst: groups.Read(row, product));
        if (linksOnly)
            return product;

        // Price breaks would be faulted against a stand-in's cost.
        var ownTerms = terms.Read(row);
        ReadRules(row, name, valid is null ? null : ownTerms);
        if (purpose == Purpose.Evaluate)
            ReadOrder(row);
        return product;
    }

    /// <summary>Its salvage is too low for any substitute price to be wrongly faulted.</summary>
    private static Product StandIn(string name) => new(name, 0, 0, Triangle.Crisp(0), salvage: -Limits.Number);

    private void ReadOrder(RowCursor row)
    {
        orders.Add(Required(row, Field.Order));
        if (orders[^1] < 0)
            sheet.Error(row, Field.Order, "must be at least 0");
    }

    private Product? ReadProduct(RowCursor row, string name)
    {
        var (cost, price, demand) = (
            sheet.Layout.Has(Field.CaseCost) ? SupplyReader.Cost(sheet, row) : Required(row, Field.Cost),
            Required(row, Field.Price),
            sheet.Supplied?.Match(row) ?? (purpose == Purpose.Forecast && !sheet.HasDemand(row) ? null : ReadDemand(row))
        );
        try
        {
            return new Product(
                name,
                cost,
                price,
                demand ?? Triangle.Crisp(0),
                sheet.Number(row, Field.Salvage) ?? 0,
                sheet.Number(row, Field.Penalty) ?? 0
            );
        }
        catch (InvalidInputException invalid)
        {
            sheet.Report(row, invalid);
            return null;
        }
    }

    private FuzzyNumber? ReadDemand(RowCursor row)
    {
        if (sheet.Layout.Percentiles.Length > 0 && UsesPercentiles(row))
            return PercentileReader.Read(sheet, row);

        var hasShape = !sheet.Text(row, Field.Demand).IsEmpty;
        if (!hasShape && sheet.Layout.Has(Field.Low))
            return ReadTriangle(row);

        if (!hasShape)
        {
            sheet.Error(row, Field.Demand, "must give the demand, such as: triangle 400 500 600");
        }
        else if (
            !sheet.Text(row, Field.Low).IsEmpty
            || !sheet.Text(row, Field.Likely).IsEmpty
            || !sheet.Text(row, Field.High).IsEmpty
        )
        {
            sheet.Error(row, Field.Demand, "must be empty in a row that has low, likely or high");
        }
        else if (DemandText.Read(sheet, row) is { } demand)
        {
            return (demandSteps += demand.EstimatedKinkCount) <= Limits.DemandSteps
                ? demand
                : throw sheet.Diagnostics.Fatal(
                    $"its demands have more than the limit of {Limits.DemandSteps:N0} steps in all; for a large poisson or "
                        + "negbin, use normal or gamma"
                );
        }

        return null;
    }

    /// <summary>An older file may have such columns beside its demand, so they give way to it.</summary>
    private bool UsesPercentiles(RowCursor row)
    {
        if (!sheet.HasShapeOrCorners(row))
            return sheet.HasPercentiles(row) || !(sheet.Layout.Has(Field.Low) || sheet.Layout.Has(Field.Demand));

        if (!hasWarnedOfPercentiles && sheet.HasPercentiles(row))
        {
            hasWarnedOfPercentiles = true;
            sheet.Diagnostics.Warn(
                row.Number,
                $"percentiles such as {sheet.Layout.Percentiles[0].Name} are not read in a row that has low, likely "
                    + "and high, or a demand; empty those cells to use them"
            );
        }

        return false;
    }

    private Triangle? ReadTriangle(RowCursor row)
    {
        var (low, likely, high) = (Required(row, Field.Low), Required(row, Field.Likely), Required(row, Field.High));
        if (low < 0)
            sheet.Error(row, Field.Low, "must be at least 0");
        try
        {
            return new Triangle(low, likely, high) is { Low: >= 0 } demand ? demand : null;
        }
        catch (InvalidInputException invalid)
        {
            sheet.Report(row, invalid);
            return null;
        }
    }

    private void ReadRules(RowCursor row, string name, Terms? ownTerms)
    {
        var (pack, least, most, service) = (
            sheet.Number(row, Field.Pack),
            sheet.Number(row, Field.MinOrder),
            sheet.Number(row, Field.MaxOrder),
            sheet.Number(row, Field.ServiceLevel)
        );
        if ((pack ?? least ?? most ?? service) is null && ownTerms is null)
            return;
        var smallest = pack is > 0 and var size
            ? size * Math.Max(1, Math.Ceiling((least ?? 0) / size - 1e-9)) * (1 - 1e-12)
            : least;
        if (smallest > most)
        {
            sheet.Diagnostics.Warn(
                row.Number,
                "no order meets the pack and min_order within the max_order, so the only order allowed is 0"
            );
        }

        try
        {
            rules.Add(new BuyingRules(name, pack, least, most, service) { Terms = ownTerms });
        }
        catch (InvalidInputException invalid)
        {
            sheet.Report(row, invalid);
        }
    }

    private double Required(RowCursor row, Field field)
    {
        if (sheet.Number(row, field) is { } value)
            return value;

        sheet.Error(row, field, "must be a number");
        return double.NaN;
    }
}

using System.Buffers;
using System.Runtime.CompilerServices;
using FuzzyNewsboy.Files.Input;
using FuzzyNewsboy.Files.Output;

namespace FuzzyNewsboy.Files.Plain;

/// <summary>A thread's workspace: one part of a plain file as the columns of <see cref="Batch"/>, and then as CSV.</summary>
internal sealed class PlainPart(PlainText text, Layout layout, double optimism)
{
    private double[] columns = [];

    private enum Figure
    {
        Cost,
        Price,
        Low,
        Likely,
        High,
        Salvage,
        Penalty,
        Tau,
        Order,
        Profit,
        Sales,
        Shortage,
        Leftover,
        Service,
        Substituted,
        Count,
    }

    public PlainCells Cells { get; } = new(text, layout.Keys.Length);

    public ArrayBufferWriter<byte> Csv { get; } = new();

    private PlainEcho Echo => field ??= new(Cells, layout);

    private DemandColumns Demand => new(this[Figure.Low], this[Figure.Likely], this[Figure.Likely], this[Figure.High]);

    private Span<double> this[Figure figure] => columns.AsSpan((int)figure * Cells.Count, Cells.Count);

    /// <summary>Checks a part, and tells the links what spills from it.</summary>
    public void Read(int part, PlainLinks links)
    {
        PlanAlone(part);
        Cells.ReadNumbers(layout[Field.Tau], this[Figure.Tau], mayBeEmpty: true);
        Echo.Check();
        links.Note(part, Cells, this[Figure.Tau], this[Figure.Shortage]);
    }

    /// <summary>Spells a part's rows into <see cref="Csv"/>. Planning it again costs less than keeping its figures.</summary>
    public void Write(int part, PlainLinks links)
    {
        PlanAlone(part);
        Batch.Substitute(Demand, this[Figure.Order], links.SpillsInto(Cells), this[Figure.Substituted], optimism);
        Csv.ResetWrittenCount();
        Spell();
    }

    private void PlanAlone(int part)
    {
        Cells.Load(part);
        if (columns.Length < (int)Figure.Count * Cells.Count)
            columns = new double[2 * (int)Figure.Count * Cells.Count];

        Cells.ReadNumbers(layout[Field.Low], this[Figure.Low], mayBeEmpty: false);
        Cells.ReadNumbers(layout[Field.Likely], this[Figure.Likely], mayBeEmpty: false);
        Cells.ReadNumbers(layout[Field.High], this[Figure.High], mayBeEmpty: false);
        Cells.ReadNumbers(layout[Field.Cost], this[Figure.Cost], mayBeEmpty: false);
        Cells.ReadNumbers(layout[Field.Price], this[Figure.Price], mayBeEmpty: false);
        var products = new ProductColumns(
            this[Figure.Cost],
            this[Figure.Price],
            Demand,
            Optional(Field.Salvage, Figure.Salvage),
            Optional(Field.Penalty, Figure.Penalty)
        );
        var outcome = new OutcomeColumns
        {
            Profit = this[Figure.Profit],
            Sales = this[Figure.Sales],
            Shortage = this[Figure.Shortage],
            Leftover = this[Figure.Leftover],
            Service = this[Figure.Service],
        };
        Batch.Plan(products, this[Figure.Order], outcome.Profit, optimism);
        Batch.Evaluate(products, this[Figure.Order], outcome, optimism);
    }

    private Span<double> Optional(Field field, Figure figure)
    {
        this[figure].Clear();
        if (!layout.Has(field))
            return [];

        Cells.ReadNumbers(layout[field], this[figure], mayBeEmpty: true);
        return this[figure];
    }

    /// <summary>Each row's own cells, and then those of <see cref="PlanGrid.Results"/> for a product with no rules.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spell()
    {
        for (var row = 0; row < Cells.Count; row++)
        {
            var into = Csv.GetSpan(Echo.RoomFor(row) + 14 * ShortestDecimal.Room);
            var afterOwn = Echo.Write(row, into);

            var (order, alone, units) = (At(Figure.Order), At(Figure.Profit), At(Figure.Substituted));
            var (sales, shortage) = (At(Figure.Sales), At(Figure.Shortage));
            var afterOrder = Put(into, afterOwn, order);
            var afterSpend = Put(into, afterOrder, At(Figure.Cost) * order);
            var at = Put(into, afterSpend, alone);
            at = units > 0
                ? Put(into, at, alone + (At(Figure.Price) - At(Figure.Salvage)) * units)
                : Copy(into, at, into[afterSpend..at]);
            at = Put(into, Put(into, Put(into, at, sales), shortage), units);
            at = Put(into, at, Math.Max(0, At(Figure.Leftover) - units));
            at = sales + shortage > 0 ? Put(into, at, sales / (sales + shortage)) : Copy(into, at, ","u8);
            at = Put(into, at, At(Figure.Service));

            // Nothing decided the order, so it is the free order, at no cost, and the whole stock.
            at = Copy(into, Copy(into, at, ","u8), into[afterOwn..afterOrder]);
            at = Copy(into, Copy(into, at, ",0"u8), into[afterOwn..afterOrder]);
            Csv.Advance(Copy(into, at, "\n"u8));

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            double At(Figure figure) => columns[(int)figure * Cells.Count + row];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Put(Span<byte> into, int at, double number)
    {
        into[at] = (byte)',';
        return at + 1 + ShortestDecimal.Write(number, into[(at + 1)..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Copy(Span<byte> into, int at, ReadOnlySpan<byte> cells)
    {
        cells.CopyTo(into[at..]);
        return at + cells.Length;
    }
}

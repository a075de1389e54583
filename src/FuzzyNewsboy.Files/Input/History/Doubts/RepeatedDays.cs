namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Finds days that a file holds twice, row for row, as when overlapping exports are pasted together. A till has equal lines by
/// chance too, so a block must be too long for that, given how often the other days have them.
/// </summary>
internal sealed class RepeatedDays(Ledger ledger, Slots slots, Func<int, int> rowHash)
{
    /// <summary>The chance allowed, in a whole history, of taking equal lines for a repeat.</summary>
    private const double Risk = 1e-3;

    private readonly int[] starts = new int[slots.Dates.Length + 1];
    private readonly int[] entries = new int[ledger.Count];
    private readonly long[] keys = new long[ledger.Count];

    /// <summary>The slots of what is left.</summary>
    public static Slots Remove(Ledger ledger, Diagnostics diagnostics)
    {
        var slots = new Slots(ledger);
        if (slots.Dates.Length == ledger.Count)
            return slots;

        // Whole rows are compared only if the figures alone look repeated, as that takes another pass over the file.
        var byFigure = new RepeatedDays(ledger, slots, _ => 0);
        if (byFigure.Blocks() is not [_, ..] suspects)
            return slots;

        Dictionary<int, int>[] rows = [.. ledger.Files.Select(file => RowHashes(file.Table))];
        var byRow = new RepeatedDays(ledger, slots, entry => rows[ledger.When(entry).File][ledger.RowOf[entry]]);

        // A copy may have its own serial number or source. Figures that are alike throughout are rather those of two outlets.
        var blocks = byRow
            .Blocks()
            .Select(block => (byRow, block))
            .Concat(
                from block in suspects
                where block.Days.Length >= 3 && 2 * block.Days.Length <= ledger.Days.Length
                select (byFigure, block)
            )
            .ToArray();
        HashSet<int> repeated = [.. blocks.SelectMany(found => found.block.Days).SelectMany(day => day.Slots)];
        HashSet<int> unwanted = [];
        foreach (var (finder, block) in blocks)
        {
            int[] copies = [.. finder.Copies(block)];
            if (unwanted.Overlaps(copies))
                continue;

            int[] parts = [.. finder.PartCopies(block, copies.Min(), repeated).Except(unwanted)];
            unwanted.UnionWith(copies.Concat(parts));
            var (first, last) = (block.Days[0].Date, block.Days[^1].Date);
            var differing = string.Join(" and ", parts.Select(at => $"{ledger.When(at).Day:yyyy-MM-dd}").Distinct().Take(2));
            ledger.Warn(
                diagnostics,
                copies.Min(),
                $"the rows of {first:yyyy-MM-dd}{(last == first ? "" : $" to {last:yyyy-MM-dd}")}{block.Owner} are repeated, "
                    + "as if two exports overlapped; each is read once"
                    + (parts.Length > 0 ? $", and so is {differing}, on which the two differ" : "")
            );
        }

        ledger.Remove(unwanted.Contains);
        return new Slots(ledger);
    }

    /// <summary>A column with no header is a row's number, which a copy does not share.</summary>
    private static Dictionary<int, int> RowHashes(Table table)
    {
        Dictionary<int, int> hashes = [];
        using var row = table.Rows();
        while (row.Next())
        {
            var hash = 0;
            for (var column = 0; column < table.Headers.Length; column++)
            {
                foreach (var letter in table.Headers[column].Length > 0 ? row.Trimmed(column) : [])
                    hash = unchecked((hash ^ letter) * 16777619);
                hash = unchecked(31 * hash + 1);
            }

            hashes[row.Number] = hash;
        }

        return hashes;
    }

    private static int Divisor(int one, int other) => other == 0 ? one : Divisor(other, one % other);

    /// <summary>Those of whole shops, and then those of single series.</summary>
    private List<Block> Blocks()
    {
        var tallies = Tallies();
        var all = Enumerable.Range(0, ledger.Series.Count);
        var shops = all.GroupBy(id => ledger.Series[id].Shop, (_, ids) => ids.ToArray()).ToArray();
        return
        [
            .. shops.SelectMany(ids =>
                BlocksOf(ids, ledger.ShopOf(ids[0]) is { } shop ? $" in {Diagnostics.Quote(shop)}" : "", tallies, shops.Length)
            ),
            // A till with a line for each unit has only pairs of lines for a product that is on offer at two for one.
            .. all.Where(id => SlotsOf(id).SelectMany(EntriesIn).Any(entry => ledger.Quantities[entry] != 1))
                .SelectMany(id => BlocksOf([id], $" for {ledger.NameOf(id)}", tallies, ledger.Series.Count)),
        ];
    }

    private IEnumerable<Block> BlocksOf(int[] series, string owner, Tally[] tallies, int trials)
    {
        var days = DaysOf(series, tallies);
        var whole = days.Aggregate(default(Tally), (sum, day) => sum + day.Tally);
        for (int start = 0, end; start < days.Length; start = end + 1)
        {
            var inside = default(Tally);
            for (end = start; end < days.Length && days[end].Tally.Times > 1; end++)
                inside += days[end].Tally;

            var chance = (whole.Even - inside.Even + 1.0) / (whole.Lines - inside.Lines + 2);
            var isUnlikely = Math.Pow(chance, inside.Lines) * days.Length * trials < Risk && Varies(days[start..end]);
            if (isUnlikely || (end > start && AreTotals(days, days[start..end])))
                yield return new Block(days[start..end], owner, series, IsDense: whole.Lines > inside.Lines && chance > 0.1);
        }
    }

    /// <summary>Where a day has one row for each product, even one large figure that comes twice is a repeat.</summary>
    private bool AreTotals(Day[] days, Day[] block) =>
        days.Length >= 10
        && block.SelectMany(day => day.Slots).SelectMany(EntriesIn).Any(entry => ledger.Quantities[entry] >= 10)
        && 20 * days.Count(day => day.Tally.Lines > day.Slots.Length) <= days.Length
        && Array.FindAll(days, day => day.Tally.Times > 1) is var doubled
        && 2 * doubled.Length <= days.Length
        && Varies(doubled.Length > 2 ? doubled : days);

    private Day[] DaysOf(int[] series, Tally[] tallies)
    {
        int[] own = [.. series.SelectMany(SlotsOf).Where(slot => tallies[slot].Lines > 0)];
        return own.Any(slot => tallies[slot].Times > 1)
            ?
            [
                .. own.GroupBy(slot => slots.Dates[slot])
                    .Select(day => new Day(day.Key, [.. day], day.Aggregate(default(Tally), (sum, slot) => sum + tallies[slot])))
                    .OrderBy(day => day.Date),
            ]
            : [];
    }

    /// <summary>A standing order may well be delivered twice a day.</summary>
    private bool Varies(Day[] days) =>
        days.SelectMany(day => day.Slots)
            .SelectMany(EntriesIn, (slot, at) => (ledger.Quantities[at], ledger.When(at).Minute, starts[slot + 1] - starts[slot]))
            .Distinct()
            .Skip(2)
            .Any();

    /// <summary>Sorts each slot's entries so that equal lines lie together, and counts them.</summary>
    private Tally[] Tallies()
    {
        for (var entry = 0; entry < ledger.Count; entry++)
            starts[slots[entry]] += ledger.HasFigure(entry) ? 1 : 0;
        for (var slot = 1; slot < starts.Length; slot++)
            starts[slot] += starts[slot - 1];
        for (var entry = 0; entry < ledger.Count; entry++)
        {
            if (!ledger.HasFigure(entry))
                continue;

            var (place, line) = (--starts[slots[entry]], ((long)rowHash(entry) << 32) ^ ledger.StampOf[entry]);
            (entries[place], keys[place]) = (entry, unchecked(line * 0x5851F42D4C957F2D) ^ Bits(ledger.Quantities[entry]));
        }

        var tallies = new Tally[slots.Dates.Length];
        for (var slot = 0; slot < tallies.Length; slot++)
        {
            Array.Sort(keys, entries, starts[slot], starts[slot + 1] - starts[slot]);
            for (int start = starts[slot], count; start < starts[slot + 1]; start += count)
                tallies[slot] += new Tally(count = EqualsFrom(start, slot), 1, 1 - count % 2);
        }

        return tallies;

        static long Bits(double quantity) => BitConverter.DoubleToInt64Bits(quantity);
    }

    private int EqualsFrom(int start, int slot) =>
        keys.AsSpan(start..starts[slot + 1]).IndexOfAnyExcept(keys[start]) is > 0 and var count
            ? count
            : starts[slot + 1] - start;

    /// <summary>The later entries of each kind. Where lines are often equal, four of a kind are two of them twice.</summary>
    private IEnumerable<int> Copies(Block block)
    {
        foreach (var day in block.Days)
        {
            var times = block.IsDense && day.Tally.Times % 2 == 0 ? 2 : day.Tally.Times;
            foreach (var slot in day.Slots)
            {
                for (int start = starts[slot], count; start < starts[slot + 1]; start += count)
                {
                    count = EqualsFrom(start, slot);
                    foreach (var entry in entries[start..(start + count)].Order().Skip(count / times))
                        yield return entry;
                }
            }
        }
    }

    /// <summary>
    /// An export that ends or starts in mid-day leaves a part copy beside the block. If the two exports meet at a seam, that is
    /// the lesser side of the day. A day amid repeated ones was corrected, and the later export is right.
    /// </summary>
    private IEnumerable<int> PartCopies(Block block, int seam, HashSet<int> repeated)
    {
        var originals = block.Days.SelectMany(day => day.Slots).SelectMany(EntriesIn).Except(Copies(block)).ToArray();
        if (originals.Length < 2 || originals.Max() > seam)
            return [];

        return
            from id in block.Series
            let own = SlotsOf(id).ToArray()
            from slot in own.Where(slot => slots.Dates[slot] < block.Days[0].Date)
                .TakeLast(1)
                .Concat(own.Where(slot => slots.Dates[slot] > block.Days[^1].Date).Take(1))
            let sides = EntriesIn(slot).GroupBy(entry => entry < SeamFor(slot)).ToArray()
            where sides.Length == 2
            from entry in own.Contains(slot - 1) && own.Contains(slot + 1) && repeated.IsSupersetOf([slot - 1, slot + 1])
                ? sides.First(side => side.Key)
                : sides.MinBy(side => side.Sum(entry => ledger.Quantities[entry]))!
            select entry;

        // The second export's first day lies before the block's copy, and straight after the first export.
        int SeamFor(int slot) => slots.Dates[slot] < block.Days[0].Date ? originals.Max() : seam;
    }

    private IEnumerable<int> SlotsOf(int id) =>
        Enumerable.Range(slots.Of(id).Start.Value, slots.Of(id).End.Value - slots.Of(id).Start.Value);

    private int[] EntriesIn(int slot) => entries[starts[slot]..starts[slot + 1]];

    /// <param name="Times">The greatest number that divides how often each line comes.</param>
    /// <param name="Lines">How many different lines there are.</param>
    /// <param name="Even">How many of them come an even number of times.</param>
    private readonly record struct Tally(int Times, int Lines, int Even)
    {
        public static Tally operator +(Tally one, Tally other) =>
            new(Divisor(one.Times, other.Times), one.Lines + other.Lines, one.Even + other.Even);
    }

    private sealed record Day(DateOnly Date, int[] Slots, Tally Tally);

    private sealed record Block(Day[] Days, string Owner, int[] Series, bool IsDense);
}

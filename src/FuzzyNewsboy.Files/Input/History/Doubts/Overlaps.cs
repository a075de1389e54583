namespace FuzzyNewsboy.Files.Input;

/// <summary>Where files overlap, takes a shop's day whole from the one that reaches furthest.</summary>
internal static class Overlaps
{
    /// <summary>A later export may have voided a little. If it has less than this share, it is not of the same sales.</summary>
    private const double LeastShare = 0.9;

    public static void Resolve(Ledger ledger, Diagnostics diagnostics)
    {
        if (ledger.Files.Count < 2)
            return;

        var parts = Parts(ledger);
        var reaches = parts.Values.GroupBy(part => part.Key.File).ToDictionary(file => file.Key, Reach.Of);
        Loss[] losses =
        [
            .. parts
                .Values.GroupBy(part => (part.Key.Day, part.Key.Shop))
                .OrderBy(day => day.Key)
                .SelectMany(day => LossesOn(day, reaches)),
        ];
        if (losses.Length == 0)
            return;

        var (lost, sellers) = (losses.SelectMany(loss => loss.Parts).Select(part => part.Key).ToHashSet(), Sellers(ledger));
        ledger.Remove(entry => lost.Contains(KeyOf(ledger, entry)));
        sellers.ExceptWith(Sellers(ledger));
        Report(ledger, Array.FindAll(losses, loss => loss.Parts.Any(part => part.HasFigure)), sellers, diagnostics);
    }

    private static void Report(Ledger ledger, Loss[] losses, HashSet<int> vanished, Diagnostics diagnostics)
    {
        if (losses is not [var first, ..])
            return;

        var (days, last) = (losses.DistinctBy(loss => loss.Day).Count(), losses[^1]);
        diagnostics.Note(
            $"the files overlap on {(days == 1 ? "" : $"{days:N0} days from {first.Day:yyyy-MM-dd} to ")}{last.Day:yyyy-MM-dd}; "
                + $"a shop's day comes whole from the file that reaches furthest, so that one is from {Name(last.Winner)}"
        );

        const string Remedy = "files that cover the same days must be of different shops, each named in a shop column";
        if (vanished.Count > 0)
        {
            var names = SeriesNames.List([.. vanished.Order().Select(ledger.NameOf)]);
            diagnostics.Warn($"that leaves no sales of {names}; {Remedy}");
        }
        else if (Array.FindAll(losses, loss => loss.Kept < LeastShare * loss.Units) is [var loss, ..] all)
        {
            diagnostics.Warn(
                $"on {loss.Day:yyyy-MM-dd}, {Name(loss.Parts[0].Key.File)} has {loss.Units:G6} units, but the {loss.Kept:G6} of "
                    + $"{Name(loss.Winner)} are read{(all.Length > 1 ? $", and likewise {all.Length - 1:N0} more times" : "")}; "
                    + $"unless that is a correction, export whole days, or note that {Remedy}"
            );
        }

        string Name(int file) => ledger.Files[file].Name;
    }

    /// <summary>
    /// A day that ends after midnight, or in another zone, has two written dates. Exports by the written date each hold a part
    /// of it, and do not overlap.
    /// </summary>
    private static IEnumerable<Loss> LossesOn(IEnumerable<Part> day, Dictionary<int, Reach> reaches)
    {
        IGrouping<int, Part>[] files =
        [
            .. day.GroupBy(part => part.Key.File)
                .OrderByDescending(file => (file.Any(own => own.HasFigure), reaches[file.Key].End)),
        ];
        var covered = reaches[files[0].Key].First;
        foreach (var file in files.Skip(1))
        {
            if (file.Where(part => part.Key.Written >= covered).ToArray() is [_, ..] lost)
                yield return new Loss(lost, files[0].Key, files[0].Sum(part => part.Units));
            if (reaches[file.Key].First < covered)
                covered = reaches[file.Key].First;
        }
    }

    private static Dictionary<Key, Part> Parts(Ledger ledger)
    {
        Dictionary<Key, Part> parts = [];
        for (var entry = 0; entry < ledger.Count; entry++)
        {
            var key = KeyOf(ledger, entry);
            if (!parts.TryGetValue(key, out var part))
                parts[key] = part = new Part(key);
            if (ledger.HasFigure(entry))
                part.Add(ledger.Quantities[entry], ledger.When(entry).Minute);
        }

        return parts;
    }

    private static HashSet<int> Sellers(Ledger ledger) => [.. ledger.SeriesOf.Where((_, entry) => ledger.Quantities[entry] > 0)];

    private static Key KeyOf(Ledger ledger, int entry) =>
        ledger.When(entry) is var stamp
            ? new(stamp.File, ledger.Series[ledger.SeriesOf[entry]].Shop, stamp.Day, stamp.Written)
            : default;

    private readonly record struct Key(int File, int Shop, DateOnly Day, DateOnly Written);

    /// <summary>What one file has of a shop's day under one written date.</summary>
    private sealed class Part(Key key)
    {
        public Key Key => key;

        public bool HasFigure { get; private set; }

        public double Units { get; private set; }

        public int LastMinute { get; private set; } = Stamp.NoTime;

        public void Add(double units, int minute) =>
            (HasFigure, Units, LastMinute) = (true, Units + units, Math.Max(LastMinute, minute));
    }

    /// <summary>A file's first written date, and how far its sales reach: by day, time, units and its place.</summary>
    private sealed record Reach(DateOnly First, (DateOnly, int, double, int) End)
    {
        public static Reach Of(IGrouping<int, Part> file)
        {
            var day = file.Max(part => part.HasFigure ? part.Key.Day : DateOnly.MinValue);
            Part[] last = [.. file.Where(part => part.Key.Day == day)];

            // A figure with no time is of the whole day.
            var minute = last.Max(part => (int?)part.LastMinute) is >= 0 and var known ? known : int.MaxValue;
            return new(file.Min(part => part.Key.Written), (day, minute, last.Sum(part => part.Units), file.Key));
        }
    }

    private sealed record Loss(Part[] Parts, int Winner, double Kept)
    {
        public DateOnly Day => Parts[0].Key.Day;

        public double Units => Parts.Sum(part => part.Units);
    }
}

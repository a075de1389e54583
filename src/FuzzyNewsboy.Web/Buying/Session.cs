namespace FuzzyNewsboy.Web;

/// <summary>A file that would not open, and why.</summary>
public sealed record Refusal(Part Part, Opening Opening, Reply Reply);

/// <summary>Keeps the buyer's work saved, and its plan up to date.</summary>
public sealed class Session
{
    private const int MostUndone = 100;

    private readonly Host host;
    private readonly Action changed;
    private readonly Errands errands;
    private readonly List<Workspace> earlier = [];
    private Workspace? planned;

    public Session(Host host, Action changed) => (this.host, this.changed, errands) = (host, changed, new(host, changed, Tell));

    public Workspace Work { get; private set; } = Workspace.Empty;

    /// <summary>The last plan, which is of earlier work unless <see cref="IsCurrent"/>.</summary>
    public Reply Plan { get; private set; } = new([]);

    public IReadOnlyList<Gallery> Charts { get; private set; } = [];

    /// <summary>Whether each product is charted, which would otherwise hold up every edit.</summary>
    public bool ChartsProducts { get; private set; }

    public Reply? Backtest { get; private set; }

    public Refusal? Refusal { get; private set; }

    public string? Problem { get; private set; }

    public bool IsBusy => errands.IsBusy;

    public bool IsCurrent => ReferenceEquals(planned, Work);

    public bool CanUndo => earlier.Count > 0;

    public async Task Load()
    {
        var work = host.Load() is { } saved ? Workspace.Load(saved) : Workspace.Empty;
        if (work is null)
            Problem = "The work saved in this browser could not be read, so the page starts empty.";
        if (work?.Sales is { } sales && !await host.Recall(sales.File))
            (work, Problem) = (work.WithSales(null), $"The browser no longer has {sales.File.Name}. Open it again.");
        Show(work ?? Workspace.Empty);
    }

    public void Change(Func<Workspace, Workspace> change)
    {
        var work = change(Work);
        if (work.Sheet is { Fits: false })
        {
            Tell(Sheet.TooLarge);
            return;
        }

        var dropsOrders = work.Sales != Work.Sales && work.Overrides.Count < Work.Overrides.Count;
        earlier.Add(Work);
        earlier.RemoveRange(0, Math.Max(0, earlier.Count - MostUndone));
        Keep(work);
        if (dropsOrders)
            Tell("The orders that you typed were for the earlier plan, and no longer apply. Undo goes back to it.");
    }

    public void Edit(Func<Sheet, Sheet> edit) => Change(work => work with { Sheet = edit(work.Sheet!) });

    public void Undo()
    {
        var work = earlier[^1];
        earlier.RemoveAt(earlier.Count - 1);
        Keep(work);
    }

    public void Clear()
    {
        Cancel();
        host.Clear();
        earlier.Clear();
        (Plan, Refusal, Problem) = (new([]), null, null);
        Show(Workspace.Empty);
    }

    public void Tell(string? problem)
    {
        (Problem, Refusal) = (problem, null);
        changed();
    }

    public void Cancel() => errands.Cancel();

    /// <summary>Nothing changes unless the file opens.</summary>
    public void Open(Part part, Opening opening) =>
        errands.Enqueue(async () =>
        {
            var job = part == Part.Sales ? Job.OpenSales : Job.OpenCatalogue;
            if (await host.Ask(new(job, Workspace.Empty, opening)) is not { } reply)
                return;

            if (reply.Sheet is { } sheet)
                Change(work => work.Opening(sheet));
            else if (reply.Preview is { } preview)
                Change(work => work.WithSales(new(opening.File, string.Join('\t', preview.Headings), opening.Sheet)));
            else
                Refusal = new(part, opening, reply);
        });

    public void Replan() =>
        Ask(Job.Plan, reply =>
        {
            (Plan, planned) = (reply, Work);
            Draw(ChartsProducts);
        });

    public void Draw(bool products)
    {
        ChartsProducts = products;
        Ask(products ? Job.AllCharts : Job.Charts, drawn => Charts = drawn.Charts ?? []);
    }

    public void RunBacktest() => Ask(Job.Backtest, reply => Backtest = reply);

    public void Download(Job job, ReportFormat format) =>
        errands.Enqueue(async () =>
        {
            var reply = await host.Ask(new(job, Work, Format: format, Today: DateOnly.FromDateTime(DateTime.Now)));
            if (reply is { FileName: { } name, Bytes: { } bytes })
                host.Download(name, bytes);
            else if (reply is not null)
                Problem = string.Join(". ", reply.Notes);
        });

    private void Keep(Workspace work)
    {
        (Problem, Refusal) = (null, null);
        host.Save(work);
        Show(work);
    }

    private void Show(Workspace work)
    {
        (Work, Charts, Backtest) = (work, [], null);
        if (work is { Sheet: null, Sales: null })
            (Plan, planned) = (new([]), work);
        else
            Replan();
        changed();
    }

    private void Ask(Job job, Action<Reply> take) => errands.Ask(new(job, Work), () => Work, take);
}

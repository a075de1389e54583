namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// Lives through a history one period at a time. All that it knows comes from periods that it has passed, so no forecast can
/// see its own day, through scaling, pooling or anything else.
/// </summary>
internal sealed class Learner
{
    private const int BlockSize = 256;

    private readonly Period[] calendar;
    private readonly Work work;
    private readonly Pool business;
    private readonly Pool[][] layers;

    /// <summary>The series that have not yet sold, by name.</summary>
    private readonly List<Track> unsold;

    private readonly Track[][] byShop;

    public Learner(History history, Design design, Period[] calendar, IReadOnlyList<Spillover> spillovers, Work work)
    {
        var periods = history.Timeline.PeriodOf(history.Last) + 1;
        (this.calendar, this.work, Model) = (calendar, work, new Model(design));
        business = new Pool(Layer.Business, design, periods);
        var (products, shops) = (Pools(Layer.Product, series => series.Product), Pools(Layer.Shop, series => series.Shop ?? ""));
        var openings = shops.Keys.ToDictionary(shop => shop, _ => new OpeningDays());
        Tracks =
        [
            .. from series in history.Series
            let shop = series.Shop ?? ""
            select new Track(series, design, [business, products[series.Product], shops[shop]], openings[shop], periods),
        ];
        Sharing = new(spillovers, Tracks);
        byShop = [.. Tracks.GroupBy(track => track.OpeningDays, (_, tracks) => tracks.ToArray())];
        layers =
        [
            [business],
            [.. products.Values],
            [.. shops.Values],
        ];
        unsold =
        [
            .. Tracks
                .OrderBy(track => track.Shop, StringComparer.Ordinal)
                .ThenBy(track => track.Product, StringComparer.Ordinal),
        ];

        Dictionary<string, Pool> Pools(Layer layer, Func<Series, string> key) =>
            history.Series.Select(key).Distinct().ToDictionary(name => name, _ => new Pool(layer, design, periods));
    }

    public Model Model { get; }

    public ShareLearner Sharing { get; }

    /// <summary>In the history's order.</summary>
    public Track[] Tracks { get; }

    /// <summary>The series that have sold something, in an order that does not depend on the history's.</summary>
    public List<Track> Started => business.Members;

    /// <summary>Takes in the next period's rows, by their place in the history. This is its only way to sales.</summary>
    public void Live(Period period, Func<int, Sale?> saleOf)
    {
        ForEach(Tracks.Length, series => Tracks[series].Observe(period, saleOf(series), Model));
        Sharing.Live(period, Model, (count, step) => ForEach(count, step, BlockSize / 8));
        NoteWhoHasFigures(period);
        var sample = business.Sample(period.Index);
        Model.Learn(sample);
        business.Learn(period.Index, sample);

        // The pools of one layer share no series, and none reads another's filter.
        foreach (var pools in layers.Skip(1))
        {
            ForEach(
                pools.Length,
                pool => pools[pool].Learn(period.Index),
                (int)((long)BlockSize * pools.Length / Tracks.Length) + 1
            );
        }
        foreach (var track in unsold.Where(track => track.Sale?.Quantity > 0))
            track.Start(period, Model);
        unsold.RemoveAll(track => track.Filter is not null);

        var earlier = period.Index - Hindsight.LagOn(Model.Design.Timeline) is >= 0 and var then ? calendar[then] : null;
        ForEach(Tracks.Length, series => Tracks[series].LearnAndAdvance(period, earlier, Model));
        foreach (var pools in layers)
            ForEach(pools.Length, pool => pools[pool].Advance(earlier, calendar[period.Index + 1]));
    }

    public void ForEach(int count, Action<int> step, int blockSize = BlockSize) =>
        work.InBlocks(count, blockSize, (from, to) =>
        {
            for (var index = from; index < to; index++)
                step(index);
        });

    private void NoteWhoHasFigures(Period period)
    {
        if (Model.Design.Timeline.IsDaily)
        {
            foreach (var shop in byShop)
            {
                shop[0]
                    .OpeningDays.Note(
                        period,
                        Array.Exists(shop, track => track.Sale is { ShowsDemand: true }),
                        Array.Exists(shop, track => track.Sale is not null)
                    );
            }
        }

        if (!Array.Exists(Tracks, track => track.Sale?.Quantity is not null))
            return;

        foreach (var track in Tracks.Where(track => track.Figures > 0))
            track.Presence.Note(period.Index, track.Sale?.Quantity);
    }
}

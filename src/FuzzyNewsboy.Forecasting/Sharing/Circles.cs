namespace FuzzyNewsboy.Forecasting;

/// <summary>Joins a history's series into circles.</summary>
internal static class Circles
{
    /// <summary>
    /// Those that begin with the same link or group are of one kind. A channel with no series at either end is in none.
    /// </summary>
    public static Circle[] Of(Channel[] channels, Track[] tracks)
    {
        var byName = tracks.ToDictionary(track => (track.Shop, track.Product));
        var known = (
            from channel in channels
            let shop = channel.Spillover.Shop
            let source = byName.GetValueOrDefault((shop, channel.Spillover.Product))
            let substitutes = channel.Spillover.Substitutes.Select(name => byName.GetValueOrDefault((shop, name))).OfType<Track>()
            where source is not null && substitutes.Any()
            select (Channel: channel, From: source, To: substitutes.ToArray())
        ).ToArray();

        Dictionary<Track, Track> leaders = [];
        foreach (var (_, from, to) in known)
        {
            foreach (var other in to.Select(LeaderOf).Where(other => other != LeaderOf(from)))
                leaders[other] = LeaderOf(from);
        }

        var circles = known.GroupBy(one => LeaderOf(one.From), (_, own) => own.ToArray());
        return [.. circles.GroupBy(circle => circle[0].Channel.Spillover.Kin).SelectMany(OfOneKind)];

        Track LeaderOf(Track track)
        {
            while (leaders.TryGetValue(track, out var next))
                track = leaders[track] = leaders.GetValueOrDefault(next, next);
            return track;
        }
    }

    private static IEnumerable<Circle> OfOneKind(IEnumerable<(Channel, Track, Track[])[]> circles)
    {
        var crowd = new Crowd();
        return circles.Select(circle => Join(circle, crowd));
    }

    private static Circle Join((Channel Channel, Track From, Track[] To)[] channels, Crowd crowd)
    {
        var tracks = channels.SelectMany(one => one.To.Append(one.From)).Distinct();
        Track[] members = [.. tracks.OrderBy(track => track.Product, StringComparer.Ordinal)];
        var places = Enumerable.Range(0, members.Length).ToDictionary(at => members[at]);
        return new(members, [.. channels.Select(one => (one.Channel, places[one.From], PlacesOf(one.To)))], crowd);

        int[] PlacesOf(Track[] some) => [.. some.Select(track => places[track]).Order()];
    }
}

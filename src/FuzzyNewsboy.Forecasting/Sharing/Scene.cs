namespace FuzzyNewsboy.Forecasting;

/// <summary>Where one spillover sends a circle's customers in one period.</summary>
/// <param name="From">The member that sells out.</param>
/// <param name="To">Its substitutes.</param>
/// <param name="Tau">The share that is taken to go.</param>
/// <param name="Wanted">The substitutes' mean demand together, by which the share is split.</param>
internal readonly record struct Flow(int From, int[] To, double Tau, double Wanted)
{
    public double PartOf(in Member substitute) => substitute.IsPresent ? substitute.Open * substitute.Belief.Mean / Wanted : 0;
}

/// <summary>One member in one scene.</summary>
/// <param name="Own">Its own customers, before its figure is seen.</param>
/// <param name="Unmet">Those of them that it turned away, given that it sold out.</param>
/// <param name="Inflow">The others' customers who tried it, before its figure is seen.</param>
/// <param name="Seen">What its figure says of both together.</param>
internal record struct Role(Moments Own, Moments Unmet, Moments Inflow, Testimony Seen);

/// <summary>
/// A circle's period as it would be if it was just so busy. Given that, the members' own demands are independent, and each figure
/// is its own demand and its inflow together.
/// </summary>
/// <param name="Busy">The factor that all members share, in standard deviations.</param>
/// <param name="Roles">Each member's.</param>
internal sealed record Scene(double Busy, Role[] Roles)
{
    private const double Negligible = 1e-4;

    /// <summary>The log of the likelihood of all the figures.</summary>
    public double LogChance { get; private init; }

    public static Scene Of(Member[] members, Flow[] flows, double busy, (double Shared, double Own) variances)
    {
        var roles = new Role[members.Length];
        Span<(double Chance, Moments Unmet)> over = new (double, Moments)[members.Length];
        for (var at = 0; at < members.Length; at++)
        {
            if (members[at] is not { IsPresent: true } member)
                continue;

            var own = member.Given(busy, variances);
            var seen = Sighting.Of(member.Belief, own, member.Sales, member.SoldOut);
            var unmet = seen.Demand with { Mean = Real.Plus(seen.Demand.Mean - member.Sales) };
            (roles[at], over[at]) = (new(own, unmet.With(member.Open), default, Testimony.Of(seen, own)), (seen.Chance, unmet));
        }

        // A member may have sold out only through its inflow, and then turned none of its own away. Two rounds give the exact
        // chance of that for two that spill to each other, if each keeps its testimony from the first.
        var rounds = !Array.Exists(flows, flow => Array.Exists(flow.To, to => members[to].SoldOut)) ? 1 : 2;
        for (var round = 1; round <= rounds && flows.Length > 0; round++)
        {
            Spill(members, flows, roles);
            for (var at = 0; at < members.Length; at++)
            {
                var member = members[at];
                ref var role = ref roles[at];
                if (role.Inflow.Mean < Negligible * role.Own.Mean || !member.ShowsDemand || (round < rounds && !member.SoldOut))
                    continue;

                var seen = Testimony.Of(member, role.Own, role.Inflow);
                role.Seen = round == 1 || !member.SoldOut ? seen : role.Seen;
                if (member.SoldOut)
                    role.Unmet = over[at].Unmet.With(Math.Min(1, over[at].Chance / seen.Chance));
            }
        }

        var log = 0.0;
        for (var at = 0; at < members.Length; at++)
            log += members[at].ShowsDemand ? Math.Log(roles[at].Seen.Chance) : 0;
        return new(busy, roles) { LogChance = log };
    }

    private static void Spill(Member[] members, Flow[] flows, Role[] roles)
    {
        foreach (ref var role in roles.AsSpan())
            role.Inflow = default;
        foreach (var flow in flows)
        {
            var (unmet, whole) = (roles[flow.From].Unmet, members[flow.From].Belief.Whole);
            foreach (var to in flow.To)
                roles[to].Inflow += unmet.Part(flow.Tau * flow.PartOf(members[to]), whole);
        }
    }
}

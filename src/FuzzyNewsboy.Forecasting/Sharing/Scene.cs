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
/// <param name="Over">If it sold out, the chance that they alone would have made it.</param>
/// <param name="Excess">Those that it then turned away.</param>
/// <param name="Unmet">Those that it turned away, however it sold out.</param>
/// <param name="Inflow">The others' customers who tried it, before its figure is seen.</param>
/// <param name="Seen">What its figure says of both together.</param>
internal record struct Role(Moments Own, double Over, Moments Excess, Moments Unmet, Moments Inflow, Testimony Seen);

/// <summary>
/// A circle's period as it would be if it was just so busy. Given that, the members' own demands are independent, and each figure
/// is its own demand and its inflow together.
/// </summary>
/// <param name="Roles">Each member's.</param>
/// <param name="LogChance">The log of the likelihood of all the figures.</param>
internal readonly record struct Scene(Role[] Roles, double LogChance)
{
    /// <summary>An inflow below this share of the own demand is none.</summary>
    private const double Negligible = 1e-4;

    /// <summary>The scene in which the factor that all members share is so many standard deviations.</summary>
    public static Scene Of(Member[] members, Prior[] priors, Flow[] flows, double busy)
    {
        var roles = new Role[members.Length];
        for (var at = 0; at < members.Length; at++)
        {
            ref readonly var member = ref members[at];
            ref var role = ref roles[at];
            role.Own = member.IsPresent ? priors[at].Given(busy) : default;
            if (member.SoldOut && Sighting.Of(member, role.Own) is var alone)
            {
                role.Excess = alone.Demand with { Mean = Real.Plus(alone.Demand.Mean - member.Sales) };
                (role.Over, role.Seen, role.Unmet) = (alone.Chance, Testimony.Of(alone, role.Own), role.Excess.With(member.Open));
            }
        }

        // A member may have sold out only through its inflow, and then turned none of its own away. Two rounds give the exact
        // chance of that for two that spill to each other, if each keeps its testimony from the first.
        Spill(members, flows, roles);
        if (Reconsider(members, flows, roles, isFirst: true))
        {
            Spill(members, flows, roles);
            Reconsider(members, flows, roles, isFirst: false);
        }

        var log = 0.0;
        for (var at = 0; at < members.Length; at++)
        {
            ref readonly var member = ref members[at];
            ref var role = ref roles[at];
            if (member is { IsPresent: true, SoldOut: false })
            {
                role.Seen = HasInflow(role)
                    ? Testimony.Of(member, role.Own, role.Inflow)
                    : Testimony.Of(Sighting.Of(member, role.Own), role.Own);
            }

            log += member.ShowsDemand ? Math.Log(role.Seen.Chance) : 0;
        }

        return new(roles, log);
    }

    private static bool HasInflow(in Role role) => role.Inflow.Mean > Negligible * role.Own.Mean;

    /// <summary>
    /// Reads the sold-out members' figures with their inflows. Returns whether that changes what any of them spills.
    /// </summary>
    private static bool Reconsider(Member[] members, Flow[] flows, Role[] roles, bool isFirst)
    {
        for (var at = 0; at < members.Length; at++)
        {
            ref var role = ref roles[at];
            if (members[at] is not { SoldOut: true, ShowsDemand: true } || !HasInflow(role))
                continue;

            var seen = Testimony.Of(members[at], role.Own, role.Inflow);
            (role.Seen, role.Unmet) = (isFirst ? seen : role.Seen, role.Excess.With(Math.Min(1, role.Over / seen.Chance)));
        }

        foreach (var flow in flows)
        {
            if (HasInflow(roles[flow.From]))
                return true;
        }

        return false;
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

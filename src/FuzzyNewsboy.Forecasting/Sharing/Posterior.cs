namespace FuzzyNewsboy.Forecasting;

/// <summary>What a circle's figures say together, over how busy the period may have been.</summary>
internal sealed class Posterior
{
    // Gauss and Hermite's rules. The stronger the correlation, the sharper the edge that a sell-out gives the likelihood.
    private static readonly (double Point, double LogWeight)[] Coarse = Rule(_ => 0.5, [-1, 1]);

    private static readonly (double Point, double LogWeight)[] Middling = Rule(
        square => 2 / (3 + 3 * square),
        [-Math.Sqrt(3), 0, Math.Sqrt(3)]
    );

    private static readonly (double Point, double LogWeight)[] Fine = Rule(
        square => 4.8 / Math.Pow(square * square - 6 * square + 3, 2),
        [-2.856970013872806, -1.355626179974266, 0, 1.355626179974266, 2.856970013872806]
    );

    private readonly Member[] members;
    private readonly Scene[] scenes;
    private readonly double[] weights;

    public Posterior(Member[] members, Flow[] flows, (double Shared, double Own) variances)
    {
        var priors = Array.ConvertAll(members, member => member.IsPresent ? Prior.Of(member.Belief, variances) : default);

        // One Newton step from an ordinary day places the rule.
        var (ordinary, slope, curvature) = (Scene.Of(members, priors, flows, 0), 0.0, 1.0);
        for (var at = 0; at < members.Length; at++)
        {
            ref var role = ref ordinary.Roles[at];
            var (loading, own) = (priors[at].Loading * (role.Own.Mean + role.Inflow.Mean), role.Seen.Gradients.Own);
            if (members[at].ShowsDemand)
                (slope, curvature) = (slope + loading * own.Score, curvature + loading * loading * Real.Plus(own.Information));
        }

        var (centre, width) = (Math.Clamp(slope / curvature, -4, 4), 1 / Math.Sqrt(curvature));
        var rule = variances.Shared < 0.2 * variances.Own ? Coarse : variances.Shared < 0.7 * variances.Own ? Middling : Fine;
        (this.members, scenes, weights) = (members, new Scene[rule.Length], new double[rule.Length]);
        for (var node = 0; node < rule.Length; node++)
        {
            var busy = centre + width * rule[node].Point;
            scenes[node] = Scene.Of(members, priors, flows, busy);
            weights[node] = rule[node].LogWeight + scenes[node].LogChance - busy * busy / 2;
        }

        var (most, total) = (weights.Max(), 0.0);
        foreach (ref var weight in weights.AsSpan())
            total += weight = Math.Exp(weight - most);
        for (var node = 0; node < rule.Length; node++)
            OfFactor += (weights[node] /= total) * (Math.Pow(centre + width * rule[node].Point, 2) - 1) / 2;
    }

    /// <summary>The score of the log of the shared factor's variance.</summary>
    public double OfFactor { get; }

    /// <summary>The customers that a member turned away.</summary>
    public double Unmet(int member) => Over(scene => new(scene.Roles[member].Unmet.Mean, 0)).Mean;

    /// <summary>The others' customers who tried a member, given its figure too.</summary>
    public Moments Inflow(int member) => Over(scene => scene.Roles[member].Seen.Inflow);

    /// <summary>
    /// What the figures say of a flow's τ, and of its substitutes' level, by Fisher's and Louis's identities. The inflow is its
    /// unmet demand times τ.
    /// </summary>
    public Gradients OfShare(Flow flow)
    {
        var mixture = default(Gradients.Mixture);
        for (var node = 0; node < scenes.Length; node++)
        {
            var (scene, sum) = (scenes[node], default(Gradients));
            var pressure = Pressure(flow, scene);
            foreach (var to in flow.To)
            {
                if (members[to].ShowsDemand && scene.Roles[to].Own.Mean is var mean)
                    sum += scene.Roles[to].Seen.Gradients.Scaled(mean, pressure * mean);
            }

            mixture = mixture.With(sum, weights[node]);
        }

        return mixture.Gradients;
    }

    /// <summary>The scores of the logs of a member's own mean and own variance.</summary>
    public (double Mean, double Noise) OfMember(int member)
    {
        var (mean, noise) = (0.0, 0.0);
        for (var node = 0; node < scenes.Length; node++)
        {
            ref var role = ref scenes[node].Roles[member];
            mean += weights[node] * role.Own.Mean * role.Seen.Gradients.Own.Score;
            noise += weights[node] * role.Seen.Noise;
        }

        return (mean, noise);
    }

    /// <summary>The score of the correlation, by Price's theorem.</summary>
    public double OfCorrelation()
    {
        var correlation = 0.0;
        for (var node = 0; node < scenes.Length; node++)
        {
            var (sum, squares) = (0.0, 0.0);
            for (var at = 0; at < members.Length; at++)
            {
                ref var role = ref scenes[node].Roles[at];
                var size = members[at].ShowsDemand ? role.Own.Mean * Math.Sqrt(members[at].Belief.RelativeVariance) : 0;
                var score = size * role.Seen.Gradients.Own.Score;
                (sum, squares) = (sum + score, squares + score * score);
            }

            correlation += weights[node] * (sum * sum - squares) / 2;
        }

        return correlation;
    }

    /// <summary>Each point, and its weight over the normal density there.</summary>
    private static (double, double)[] Rule(Func<double, double> weightAtSquare, double[] points) =>
        Array.ConvertAll(points, point => (point, Math.Log(weightAtSquare(point * point)) + point * point / 2));

    /// <summary>A flow's unmet demand, as a share of its substitutes' own.</summary>
    private double Pressure(Flow flow, Scene scene)
    {
        var wanted = 0.0;
        foreach (var to in flow.To)
            wanted += members[to].Open * scene.Roles[to].Own.Mean;
        return scene.Roles[flow.From].Unmet.Mean / wanted;
    }

    /// <summary>The moments of a mixture of the scenes.</summary>
    private Moments Over(Func<Scene, Moments> value)
    {
        var (mean, square) = (0.0, 0.0);
        for (var node = 0; node < scenes.Length; node++)
        {
            var own = value(scenes[node]);
            (mean, square) = (mean + weights[node] * own.Mean, square + weights[node] * (own.Variance + own.Mean * own.Mean));
        }

        return new(mean, Real.Plus(square - mean * mean));
    }
}

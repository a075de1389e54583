namespace FuzzyNewsboy.Forecasting;

/// <summary>What a circle's figures say together, over how busy the period may have been.</summary>
internal sealed class Posterior
{
    /// <summary>
    /// Gauss and Hermite's rule, with each weight over the normal density at its point. Three points would be biased.
    /// </summary>
    private static readonly (double Point, double LogWeight)[] Rule =
    [
        .. from point in new[] { -2.856970013872806, -1.355626179974266, 0, 1.355626179974266, 2.856970013872806 }
        let square = point * point
        select (point, Math.Log(4.8 / Math.Pow(square * square - 6 * square + 3, 2)) + square / 2),
    ];

    private readonly Member[] members;
    private readonly Scene[] scenes;
    private readonly double[] weights;

    public Posterior(Member[] members, Flow[] flows, (double Shared, double Own) variances)
    {
        // One Newton step from an ordinary day places the rule.
        var (ordinary, slope, curvature) = (Scene.Of(members, flows, 0, variances), 0.0, 1.0);
        for (var at = 0; at < members.Length; at++)
        {
            if (members[at].ShowsDemand && ordinary.Roles[at] is var role)
            {
                var loading = Math.Sqrt(variances.Shared * members[at].Belief.Variance) * (1 + role.Inflow.Mean / role.Own.Mean);
                var own = role.Seen.Gradients.Own;
                (slope, curvature) = (slope + loading * own.Score, curvature + loading * loading * Real.Plus(own.Information));
            }
        }

        var (centre, width) = (Math.Clamp(slope / curvature, -4, 4), 1 / Math.Sqrt(curvature));
        this.members = members;
        scenes = Array.ConvertAll(Rule, node => Scene.Of(members, flows, centre + width * node.Point, variances));
        weights = [.. Rule.Zip(scenes, (node, scene) => node.LogWeight + scene.LogChance - scene.Busy * scene.Busy / 2)];
        var (most, total) = (weights.Max(), 0.0);
        foreach (ref var weight in weights.AsSpan())
            total += weight = Math.Exp(weight - most);
        foreach (ref var weight in weights.AsSpan())
            weight /= total;
    }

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

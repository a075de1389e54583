namespace FuzzyNewsboy.Proofs;

/// <summary>A conclusion that holds for all values that meet the assumptions.</summary>
internal sealed record Theorem(Claim Assumptions, Step Conclusion)
{
    /// <summary>Each step as a question to the solver: can it be false, though the assumptions and its lemmas hold?</summary>
    public IEnumerable<(Claim Doubt, Node[] Hidden)> Questions =>
        from step in Conclusion.WithLemmas().Distinct()
        let doubt = Claim.All(step.Lemmas.Select(lemma => lemma.Claim)) & !step.Claim
        let hidden = Array.ConvertAll(step.Hidden, term => term.Node)
        let unknowns = doubt.Node.Unknowns(hidden).ToHashSet()

        // An assumption about other things only slows the solver, and leaving it out makes the step no easier to accept.
        select (Claim.All(Assumptions.Conjuncts.Where(one => unknowns.IsSupersetOf(one.Node.Unknowns(hidden)))) & doubt, hidden);
}

/// <summary>One step of a proof. Its lemmas are steps too, so the solver takes nothing on trust.</summary>
/// <param name="Claim">What it shows.</param>
/// <param name="Lemmas">What it may use.</param>
internal sealed record Step(Claim Claim, params Step[] Lemmas)
{
    public Term[] Hidden { get; private init; } = [];

    public static implicit operator Step(Claim claim) => new(claim);

    /// <summary>Shows the claim for any values at all in the place of these terms, which is stronger and often easier.</summary>
    public Step ForAny(params Term[] terms) => this with { Hidden = [.. Hidden, .. terms] };

    public IEnumerable<Step> WithLemmas() => Lemmas.SelectMany(lemma => lemma.WithLemmas()).Append(this);
}

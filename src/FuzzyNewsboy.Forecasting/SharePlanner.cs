namespace FuzzyNewsboy.Forecasting;

/// <summary>Plans with the shares that a history has taught.</summary>
public static class SharePlanner
{
    /// <summary>
    /// Plans one shop with each link's τ set from the share that names it, and never drops a product on a weak estimate. A link
    /// that no share names keeps its own τ, and a share that names no link is passed over.
    /// </summary>
    /// <exception cref="InvalidInputException">Two shares name one link, or the catalogue has no plan.</exception>
    public static Plan PlanWithShares(
        this Catalogue catalogue,
        IEnumerable<Share> shares,
        PlanOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        Share[] all = [.. Checks.That.Given(catalogue).Given(shares).Then(shares)];
        Checks.That.NoneMissing(all, nameof(shares)).OrThrow();
        var linking = new Linking(catalogue, Array.ConvertAll(all, share => share.Spillover));
        return linking.Plan(catalogue, all, own => own.Plan(options, null, cancellationToken)).Plan;
    }
}

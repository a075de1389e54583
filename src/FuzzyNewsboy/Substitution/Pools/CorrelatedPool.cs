namespace FuzzyNewsboy.Substitution;

/// <summary>The demands move together with chance ρ, and otherwise independently, which makes ρ their rank correlation.</summary>
internal sealed class CorrelatedPool(Pair[] links, double ρ) : Pool(links)
{
    private readonly IndependentPool apart = new(links);
    private readonly TogetherPool together = new(links);

    public override double Units(Shelf[] sources, Shelf own, double tolerance) =>
        Real.Lerp(apart.Units(sources, own, tolerance), together.Units(sources, own, tolerance), ρ);

    public override double Sketch(Shelf[] sources, Shelf own, int cells, Span<double> slopes, double times) =>
        (1 - ρ) * apart.Sketch(sources, own, cells, slopes, (1 - ρ) * times)
        + ρ * together.Sketch(sources, own, cells, slopes, ρ * times);

    public override void Split(Stratified fits, Stratified worths, double times)
    {
        apart.Split(fits, worths, (1 - ρ) * times);
        together.Split(fits, worths, ρ * times);
    }
}

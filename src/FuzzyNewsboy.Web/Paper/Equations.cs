using static FuzzyNewsboy.Web.Numerals;

namespace FuzzyNewsboy.Web;

/// <summary>An equation in symbols, with its numbers put in, and the kernel's value for it.</summary>
public sealed record Equation(string Source, string Meaning, string Symbols, string Numbers, string Result);

/// <summary>Spells the paper's equations. Nothing is computed here: each value is the kernel's.</summary>
public static class Equations
{
    public static IReadOnlyList<Equation> OfOrder(Product product, Outcome best, double optimism)
    {
        var (p, c, q) = (Level(product.Price), Level(product.Cost), Brief(best.Order));
        var profit = product.FuzzyProfit(best.Order);
        var (ends, demand, orderCase) = (profit.ExpectedInterval(), product.Demand, product.BestOrderCase(optimism));
        return
        [
            orderCase == OrderCase.Nothing
                ? new("Prop. 1", "No sale pays for its unit", "p ≤ c", $"{p} ≤ {c}, so Q*", Amount(best.Order))
                : new(
                    "Prop. 1",
                    $"The best order is on the {(orderCase == OrderCase.RisingSide ? "rising" : "falling")} side",
                    "Q* = Φ⁻¹((p − c) / p)",
                    $"Φ⁻¹(({p} − {c}) / {p})",
                    Amount(best.Order)
                ),
            new("(1)", "How plausible that demand is", "μ(Q*)", $"μ({q})", Level(demand.Membership(best.Order))),
            new(
                "(4)",
                "Its profit is fuzzy too",
                "P = p · min(D, Q) − cQ",
                $"{p} × min({Brief(demand.Support.Low)} to {Brief(demand.Support.High)}, {q}) − {c} × {q}",
                $"{Amount(profit.Support.Low)} to {Amount(profit.Support.High)}"
            ),
            new(
                "(5)",
                "One figure for it, from the ends of its cuts",
                "E[P] = (1 − λ) ∫ left + λ ∫ right",
                $"{Level(1 - optimism)} × {Brief(ends.Low)} + {Level(optimism)} × {Brief(ends.High)}",
                Amount(profit.ExpectedValue(optimism))
            ),
            new(
                orderCase == OrderCase.FallingSide ? "(7)" : "(6)",
                "The same, from the expected leftover EL",
                "E[P] = p (Q − EL) − cQ",
                $"{p} × ({q} − {Brief(best.Leftover)}) − {c} × {q}",
                Amount(best.Profit)
            ),
        ];
    }

    public static IReadOnlyList<Equation> OfSubstitution(Worked worked)
    {
        var (pair, working, outcome) = (worked.Pair, worked.Working, worked.Outcome);
        var (q1, q2, tau) = (Brief(worked.Premium.Order), Brief(worked.Substitute.Order), Level(pair.Tau));
        var (with, without, likely) = (Brief(outcome.Profit), Brief(outcome.BaselineProfit), pair.Substitute.Demand.Core.Low);
        return
        [
            new(
                "(2)",
                "The profit with no substitution",
                "E[P] = E[P₁] + E[P₂]",
                $"{Brief(worked.Premium.Profit)} + {Brief(worked.Substitute.Profit)}",
                Amount(outcome.BaselineProfit)
            ),
            new(
                "ES",
                "P-I's expected shortage",
                "ES₁ = E[D₁] − Q₁ + EL₁",
                $"{Brief(pair.Premium.Demand.ExpectedValue(worked.Optimism))} − {q1} + {Brief(worked.Premium.Leftover)}",
                Amount(working.ExpectedShortage)
            ),
            new(
                "(8)–(13)",
                "What P-II sells if its own demand is the likely one: Proposition 2",
                "min(d₂ + τ ES₁, Q₂)",
                $"min({Brief(likely)} + {tau} × {Brief(working.ExpectedShortage)}, {q2})",
                Amount(working.UnitsSoldAt(likely))
            ),
            new(
                "(14)",
                "The demand above which P-II sells out",
                "d₂₀ = Q₂ − τ ES₁",
                $"{q2} − {tau} × {Brief(working.ExpectedShortage)}",
                Amount(working.Threshold)
            ),
            UnitsSold(worked),
            new(
                $"({working.Case.Equation})",
                "P-II's profit",
                "E[P₂ˢ] = p₂V − c₂Q₂",
                $"{Level(pair.Substitute.Price)} × {Level(working.UnitsSold)} − {Level(pair.Substitute.Cost)} × {q2}",
                Amount(working.SubstituteProfit)
            ),
            new(
                "(3)",
                "The profit with substitution",
                "E[Pˢ] = E[P₁] + E[P₂ˢ]",
                $"{Brief(worked.Premium.Profit)} + {Brief(working.SubstituteProfit)}",
                Amount(outcome.Profit)
            ),
            new(
                "Prop. 3",
                "The gain is never negative",
                "PIEP = (E[Pˢ] − E[P]) / E[P]",
                $"({with} − {without}) / {without}",
                Percent(outcome.Piep)
            ),
        ];
    }

    private static Equation UnitsSold(Worked worked)
    {
        var (working, demand) = (worked.Working, worked.Pair.Substitute.Demand);
        var (low, likely, high) = (demand.Support.Low, demand.Core.Low, demand.Support.High);
        var (left, right) = ($"({Brief(low)} + {Brief(likely - low)}α)", $"({Brief(high)} − {Brief(high - likely)}α)");
        var (down, up, order) = (Level(1 - worked.Optimism), Level(worked.Optimism), Brief(working.SubstituteOrder));
        var spill = $"{Level(worked.Pair.Tau)} × {Brief(working.ExpectedShortage)}";
        var (symbols, numbers) = working.Case switch
        {
            PaperCase.RisingSide(var l) => (
                "V = (1 − λ) (∫[0, L] left + L τ ES₁) + (1 − (1 − λ) L) Q₂",
                $"{down} × (∫[0, {Level(l)}] {left} dα + {Level(l)} × {spill}) + (1 − {down} × {Level(l)}) × {order}"
            ),
            PaperCase.FallingSide(var r) => (
                "V = (1 − λ) ∫[0, 1] left + λ ∫[R, 1] right + (1 − λR) τ ES₁ + λR Q₂",
                $"{down} × ∫[0, 1] {left} dα + {up} × ∫[{Level(r)}, 1] {right} dα + (1 − {up} × {Level(r)}) × {spill} "
                    + $"+ {up} × {Level(r)} × {order}"
            ),
            _ => ("V = Q₂", order),
        };
        return new($"({working.Case.Equation})", "The mean units of P-II sold", symbols, numbers, Amount(working.UnitsSold));
    }
}

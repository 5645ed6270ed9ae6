using PoolCut.Comparisons.Searching;
using PoolCut.CutPoints;
using PoolCut.CutPoints.Proving;
using PoolCut.CutPoints.Searching;
using PoolCut.Formulas;

namespace PoolCut.Comparisons;

/// <summary>Chooses the prevalences of a comparison, and refuses a formula that is undefined among them.</summary>
internal static class PrevalenceRange
{
    /// <summary>An enclosure of 1e-11 would say little of a smaller prevalence.</summary>
    private const double LeastMinP = 1e-9;

    /// <summary>Past Ungar's bound by far more than rounding, since some procedures pay right up to it.</summary>
    private const double PastUngar = 1e-9;

    /// <exception cref="PoolCutException">The least prevalence is out of range, or a formula is undefined.</exception>
    public static double Top(Pair pair, Scout scout, double minP)
    {
        var top = pair.IsBoundByUngar && !PaysPastUngar(pair, scout)
            ? Ungar.CutPoint
            : Supremum.AsGoodAsAlways;
        if (!(minP >= LeastMinP && minP < top))
            throw new PoolCutException(new LeastPrevalenceOutOfRange(LeastMinP, top));
        if ((Fault(pair.First, minP, top) ?? Fault(pair.Second, minP, top)) is { } fault)
            throw new PoolCutException(fault);
        return top;
    }

    /// <summary>Whether one of them pays above Ungar's bound, and both can be followed there.</summary>
    private static bool PaysPastUngar(Pair pair, Scout scout)
    {
        bool IsDefined(Contender contender) => Fault(contender, Ungar.CutPoint, Supremum.AsGoodAsAlways) is null;

        var verdict = scout.At(Ungar.CutPoint + PastUngar).Verdict;
        return verdict != Verdict.Neither && IsDefined(pair.First) && IsDefined(pair.Second);
    }

    private static UndefinedInComparison? Fault(Contender contender, double from, double to)
    {
        var domain = DomainProver.Prove(contender.Over(Expr.Zero), new(contender.Searched, Ruling.Between(from, to)));
        return domain.Fault is { } fault ? new(contender.Procedure, fault) : null;
    }
}

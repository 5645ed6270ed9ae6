using PoolCut.Formulas;
using PoolCut.Numerics;
using PoolCut.Proofs;

namespace PoolCut.Comparisons;

/// <summary>Two procedures under the same conditions, and the formulas that hold one against the other.</summary>
internal sealed record Pair(Contender First, Contender Second)
{
    /// <summary>Enough to multiply out some thousands of terms; what is left over stays as it is written.</summary>
    private const long StepsToCancel = 400_000;

    public Work Work => First.Work;

    public Extent SharedSizes => First.Sizes.Intersect(Second.Sizes);

    /// <summary>Whether Ungar's bound applies to both.</summary>
    public bool IsBoundByUngar =>
        First.Procedure.IsBoundByUngar(First.Conditions) && Second.Procedure.IsBoundByUngar(Second.Conditions);

    public bool IsOneProcedure => First.Procedure == Second.Procedure;

    /// <summary>The one that a verdict calls better, and the other.</summary>
    public (Contender Winner, Contender Loser) Sides(Verdict verdict) => verdict switch
    {
        Verdict.First => (First, Second),
        Verdict.Second => (Second, First),
        _ => throw new ArgumentOutOfRangeException(nameof(verdict)),
    };

    /// <summary>What one size of the first costs more than one size of the second, in p.</summary>
    public Expr Difference(double first, double second) => First.CostAt(first) - Second.CostAt(second);

    /// <summary>The sizes that a procedure has below the shared ones.</summary>
    public Extent OwnSizes(Contender contender) =>
        contender.Sizes.UpTo(Point.Of(Math.BitDecrement(SharedSizes.From.Nearest)));

    /// <summary>
    /// What the first costs more than the second at the same n; null unless their sizes end alike and all meet the
    /// floor.
    /// </summary>
    public Expr? SizeForSize()
    {
        var endAlike = First.Sizes.To.Is(Second.Sizes.To);
        if (!endAlike || First.MayFallShort || Second.MayFallShort || First.Cost is null || Second.Cost is null)
            return null;
        return First.Cost - Second.Cost;
    }

    /// <summary>
    /// A formula that is zero just where a difference is, and in which more cancels: its numerator, multiplied out in q
    /// alone. The added zero keeps it undefined wherever the difference is.
    /// </summary>
    public static Expr Cancelled(Expr difference, Work work)
    {
        Expansion InQ() => SymbolicSign.InQAlone(Expansion.Of(Numerator.Of(difference), work), work);

        return work.Within(StepsToCancel, InQ).ToExpr() + Expr.Zero * difference;
    }
}

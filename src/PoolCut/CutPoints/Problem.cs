using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Numerics;
using PoolCut.Procedures;
using PoolCut.Proofs;

namespace PoolCut.CutPoints;

/// <summary>
/// A procedure under conditions, reduced to the two functions and the sizes that the solver knows of it.
/// </summary>
internal sealed class Problem
{
    /// <summary>The largest double below 1, which stands for the open end of 0 &lt; p &lt; 1.</summary>
    public const double AlmostOne = 1 - 1.1102230246251565e-16;

    /// <summary>The largest end of a range of sizes that a user may give.</summary>
    public const double MaxSize = 1e12;

    /// <summary>
    /// Where each size has a formula of its own, the search goes this far: without a cap, and under one.
    /// </summary>
    private const int UncappedSizes = 64, CappedSizes = 10_000;

    /// <summary>With clusters, that leaves halving, whose formula for size n multiplies out 2ⁿ factors.</summary>
    private const int UncappedClusteredSizes = 10;

    private readonly SavingModel model;

    /// <exception cref="PoolCutException">
    /// The conditions or the least size have no meaning for the procedure.
    /// </exception>
    public Problem(Procedure procedure, Conditions? conditions, double? minN, Work work)
    {
        Procedure = procedure;
        Conditions = conditions ?? Conditions.Ideal;
        Work = work;
        if (Conditions.Diseases is { IsByLevel: false })
            throw new PoolCutException(new DiseasesRiseTogether());
        model = procedure.Saving(Conditions);
        Excess = FunctionOf(model.MayPayAtZero ? model.Excess : WithSameSavings(model.Excess));

        var c = minN ?? model.MinN;
        if (!(c > 0 && c <= MaxSize))
            throw new PoolCutException(new LeastSizeOutOfRange(MaxSize));
        C = Point.Typed(c);
        var real = new Extent(C, Point.Of(model.MaxN));
        Sizes = Excess.WholeN ? real.WholeNumbers : real;
        if (Sizes.IsEmpty || (Excess.Formula is null && Sizes.From.Nearest < model.MinN))
            throw new PoolCutException(new LeastSizeOutOfReach(procedure, model.MinN, model.MaxN));

        var uncappedSizes = Conditions.Correlation > 0 ? UncappedClusteredSizes : UncappedSizes;
        var mostSizes = Sizes.IsUnbounded ? uncappedSizes : CappedSizes;
        Searched = Excess.Formula is null ? Sizes.UpTo(Point.Of(mostSizes)) : Sizes;
        if (Searched.IsEmpty)
            throw new PoolCutException(new LeastSizeBeyondSearch(mostSizes));
    }

    public Procedure Procedure { get; }

    public Conditions Conditions { get; }

    public Work Work { get; }

    /// <summary>Where this is negative, pooling pays and meets every limit.</summary>
    public Function Excess { get; }

    /// <summary>The same with its values and zeros as they were written, a minimum's idle branches included.</summary>
    public Function WrittenExcess => field ??= model.Excess.Formula?.HasMax == true ? FunctionOf(model.Excess) : Excess;

    /// <summary>The signs of <see cref="Excess"/> that rule a saving out.</summary>
    public Signs NoSaving => model.MayPayAtZero ? Signs.Positive : Signs.NonNegative;

    /// <summary>t − 1, whatever the limits, costs and objective. The paper's assumptions are about this.</summary>
    public Function Tests => field ??= model.Tests == model.Excess ? WrittenExcess : FunctionOf(model.Tests);

    /// <summary>Why n must be whole; null if it need not.</summary>
    public Notice? DiscreteReason => model.DiscreteReason;

    /// <summary>The paper's c, as it was typed.</summary>
    public Point C { get; }

    /// <summary>Every size of the procedure, from c on.</summary>
    public Extent Sizes { get; }

    /// <summary>Those that a search can reach.</summary>
    public Extent Searched { get; }

    /// <summary>
    /// The sizes of (M2) to (M4): those above c, or the one size of a procedure that can have no other.
    /// </summary>
    public Extent AssumedSizes => Procedure.Shape.OnlyN(Conditions.Assay) is null ? Sizes.Above(C) : Sizes;

    public bool HasPerfectTest => Procedure.HasPerfectTest(Conditions);

    public bool IsBoundByUngar => Procedure.IsBoundByUngar(Conditions);

    /// <summary>
    /// Whether pools grow without bound and nothing charges for a miss. A missed pool is cleared untested, so a large
    /// enough one saves at any prevalence. No search over finitely many sizes could show that for a sensitivity near 1.
    /// </summary>
    public bool SavesByMissing => Excess.Formula is null && Sizes.IsUnbounded
        && Procedure.Shape.LargestPool(3) > Procedure.Shape.LargestPool(2)
        && Conditions is { HasCosts: false, Objective: Objective.Cost, MinSensitivity: null or 0 }
        && Conditions.Assay.Sensitivity(stage: 0, size: 2) < 1;

    /// <summary>Whether a proof that ends here is whole: it ends at Ungar's bound or at 1, and not between.</summary>
    public static bool IsTop(Point prevalence) => prevalence.Is(Point.Ungar) || prevalence >= Point.Of(AlmostOne);

    private Family WithSameSavings(Family excess) => excess with { Formula = excess.Formula?.WithSameNegatives(Work) };

    private Function FunctionOf(Family family)
    {
        Expr Prepared(Expr f) => HasPerfectTest ? f : SymbolicSign.WithPositiveBases(f, Work);

        return family.Formula is { } formula
            ? new(Prepared(formula), wholeN: DiscreteReason is not null, Work)
            : new(n => Prepared(family.FormulaAt!((int)n)), Work);
    }
}

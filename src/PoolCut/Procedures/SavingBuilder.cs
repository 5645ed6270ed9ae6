using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>Turns a procedure's rates and the conditions into the one function that the solver sees.</summary>
internal sealed class SavingBuilder
{
    /// <summary>Every limit is an int, so whatever grows with n has passed it by this size.</summary>
    private const double BeyondEveryLimit = 1L << 32;

    /// <summary>How many sizes, and steps from p = 0 to 1, are sampled for the best sensitivity.</summary>
    private const int SampledSizes = 256, SampledSteps = 20;

    /// <summary>Allows for a sensitivity that is higher between the samples than at them.</summary>
    private const double SamplingMargin = 0.005;

    /// <summary>
    /// Proving that a size misses the floor takes some 20 µs, so more sizes than this are not ruled out.
    /// </summary>
    private const int MostSizesRuledOut = 100_000;

    private readonly Procedure procedure;
    private readonly Conditions conditions;

    /// <summary>The first whole n.</summary>
    private readonly int first;
    private readonly double minN;

    /// <summary>The largest n that the caps on pools and rounds, and the dilution table, allow.</summary>
    private readonly double maxN;

    /// <exception cref="PoolCutException">The conditions have no meaning here, or no design meets the caps.</exception>
    public SavingBuilder(Procedure procedure, Conditions conditions)
    {
        this.procedure = procedure;
        this.conditions = conditions;

        var only = Shape.OnlyN(Assay);
        first = only ?? Shape.WholeFrom(Shape.MinN);
        procedure.Check(first, conditions);
        if (Shape.LargestPool(first) > conditions.MaxPool)
            throw new PoolCutException(new EveryPoolAboveCap(procedure, first, conditions.MaxPool.Value));
        if (Shape.Rounds(first) > conditions.MaxRounds)
            throw new PoolCutException(new EveryDesignAboveRoundCap(procedure, first, conditions.MaxRounds.Value));

        minN = only ?? Shape.MinN;
        maxN = only ?? LargestWithinCaps();
    }

    private Shape Shape => procedure.Shape;

    private Assay Assay => conditions.Assay;

    /// <summary>Positive just where the cost is in excess, or the sensitivity falls short.</summary>
    public static Expr WorseOf(Expr excess, Expr shortfall)
    {
        if (shortfall.Number is not { } constant)
            return Expr.Max(excess, shortfall);
        return constant.Sign > 0 ? shortfall : excess;
    }

    /// <summary>For rates in n and p.</summary>
    /// <exception cref="PoolCutException">The floor on sensitivity is out of reach.</exception>
    public SavingModel FromClosedForm(Rates<Expr> rates)
    {
        if (conditions.MinSensitivity is { } floor)
            CheckFloor(floor, Floored(rates));
        var tests = new Family(rates.Tests - Expr.One, null);
        var byItems = Clusters.HasRealSizes(conditions.Correlation) ? null : new ClusteredItemByItem();
        return new(new(Excess(rates), null), tests, minN, maxN, procedure.Model.DiscreteReason ?? byItems)
        {
            MayPayAtZero = conditions.MinSensitivity > 0 && Floored(rates).Number is null,
            Sensitivity = new(rates.Sensitivity, null),
        };
    }

    /// <summary>For rates in p alone, one whole n at a time.</summary>
    /// <exception cref="PoolCutException">The floor on sensitivity is out of reach.</exception>
    public SavingModel SizeBySize(Func<int, Rates<Expr>> ratesAt)
    {
        var largest = maxN;
        if (conditions.MinSensitivity is { } floor && !Assay.NeverMisses)
        {
            var sensitivity = Floored(ratesAt(first));
            if (sensitivity.HasP)
                CheckFloor(floor, sensitivity);
            else
                largest = LargestMeeting(floor, ratesAt);
        }

        Notice byAssay = Assay.Dilution is null ? new WorkedOutItemByItem(procedure) : new DilutedAtWholeSizes();
        var tests = new Family(null, n => ratesAt(n).Tests - Expr.One);
        var excess = conditions.WeighsTestsAlone ? tests : new(null, n => Excess(ratesAt(n)));
        return new(excess, tests, minN, largest, procedure.Model.DiscreteReason ?? byAssay)
        {
            MayPayAtZero = conditions.MinSensitivity > 0 && !Assay.NeverMisses,
            Sensitivity = new(null, n => ratesAt(n).Sensitivity),
        };
    }

    /// <summary>What the floor is held against: with several diseases, the least of their sensitivities.</summary>
    private Expr Floored(Rates<Expr> rates) => rates.ByDisease is { } diseases && !Assay.NeverMisses
        ? diseases.Select(calls => calls.Sensitivity).Aggregate(Expr.Min)
        : rates.Sensitivity;

    /// <summary>The worse of two margins: by how much pooling fails to save enough, and to find enough.</summary>
    private Expr Excess(Rates<Expr> rates)
    {
        var excess = conditions.Ratio(rates, Expr.P) - (Expr.One - (conditions.MinSaving ?? 0));
        return conditions.MinSensitivity is { } floor and > 0 ? WorseOf(excess, floor - Floored(rates)) : excess;
    }

    private bool IsWithinCaps(double n)
    {
        var pool = Shape.LargestPool(n);
        return !(pool > Assay.LargestPool || pool > conditions.MaxPool || Shape.Rounds(n) > conditions.MaxRounds);
    }

    /// <summary>By bisection, since pools and rounds never fall as n grows.</summary>
    private double LargestWithinCaps()
    {
        if (IsWithinCaps(BeyondEveryLimit))
            return double.PositiveInfinity;

        double within = first;
        var beyond = BeyondEveryLimit;
        while (beyond - within > 1)
        {
            var middle = Math.Floor((within + beyond) / 2);
            if (IsWithinCaps(middle))
                within = middle;
            else
                beyond = middle;
        }

        return within;
    }

    /// <summary>
    /// Refuses a floor that is out of reach: exactly if the sensitivity is constant, else only if it is far above the
    /// sensitivity at every sampled n and p. A close case is left to the solver.
    /// </summary>
    private void CheckFloor(double floor, Expr sensitivity)
    {
        var constantShortfall = (floor - sensitivity).Number;
        var mayRiseBeyondSamples = Assay.Dilution is not null && maxN > SampledSizes;
        if (constantShortfall is { Sign: <= 0 } || mayRiseBeyondSamples)
            return;

        var best = 0.0;
        for (var n = first; n <= Math.Min(maxN, SampledSizes) && best < floor; n++)
        {
            for (var step = 0; step <= SampledSteps; step++)
                best = Math.Max(best, Sensitivity(n, (double)step / SampledSteps));
        }

        if (constantShortfall is not null || best + SamplingMargin < floor)
            throw new PoolCutException(new NoSizeReachesFloor(procedure, floor, best));
    }

    /// <summary>
    /// The largest n whose sensitivity, a constant for each n, is not proved to miss the floor. The solver decides the
    /// sizes up to it, ties included.
    /// </summary>
    private double LargestMeeting(double floor, Func<int, Rates<Expr>> ratesAt)
    {
        var top = (int)Math.Min(maxN, Shape.LargestN);
        if (top > MostSizesRuledOut)
            return maxN;

        var best = 0.0;
        for (var n = top; n >= first; n--)
        {
            var tape = new Tape(wholeN: true, new Work());
            var shortfall = tape.Enclose(tape.Add(floor - Floored(ratesAt(n))), Interval.Point(n), new(0, 1));
            if (!shortfall.IsPositive)
                return n == top ? maxN : n;
            best = Math.Max(best, Sensitivity(n, p: 0));
        }

        throw new PoolCutException(new NoSizeReachesFloor(procedure, floor, best));
    }

    private double Sensitivity(int n, double p) =>
        procedure.Evaluate(n, p, conditions, CancellationToken.None).LeastSensitivity;
}

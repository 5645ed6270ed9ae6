using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>The best nested procedure for n items. It is planned anew for each prevalence.</summary>
internal sealed class NestedProcedure() : Procedure(
    "nested", "Best nested", Layout, new NestedModel { LargestSearchedN = 256, IsYardstick = true })
{
    /// <summary>The largest cohort for which <see cref="PairwiseOptimalRange"/> asks the programme.</summary>
    private const int LargestAskedCohort = 32;

    /// <summary>Steps of 2% cannot pass over the range, which is about 9% wide.</summary>
    private const int ScanSteps = 50;

    /// <summary>Enough to narrow the unit interval to the last of a double's 53 bits.</summary>
    private const int Bisections = 54;

    private static Shape Layout => new()
    {
        Describe = n => $"the best nested procedure for {n:N0} items",
        Rounds = _ => null,
        LargestN = 20_000,
    };

    /// <summary>Shannon's bound: no procedure with a perfect test averages fewer tests per item.</summary>
    public static double EntropyBound(double p) =>
        p is 0 or 1 ? 0 : -(p * Math.Log(p) + (1 - p) * Floating.Log1P(-p)) / Math.Log(2);

    /// <summary>
    /// The prevalences at which the programme chooses a pair for every cohort of 2 to 32 items. Computed, not proved.
    /// </summary>
    public static (double From, double To) PairwiseOptimalRange()
    {
        var inside = Enumerable.Range(1, ScanSteps - 1).Select(step => (double)step / ScanSteps).First(ChoosesPairs);
        return (EdgeOfPairs(inside, outside: 0), EdgeOfPairs(inside, outside: 1));
    }

    internal override Protocol Start(ProtocolSetup setup)
    {
        var p = setup.Prevalence ?? throw new PoolCutException(new NestedNeedsPrevalence());
        return new NestedProtocol(new NestedPlan(setup.N, p, setup.Conditions.MaxPool, setup.Cancellation));
    }

    private static bool ChoosesPairs(double p)
    {
        var plan = new NestedPlan(LargestAskedCohort, p);
        return Enumerable.Range(2, LargestAskedCohort - 1).All(left => plan.FirstPool(left) == 2);
    }

    private static double EdgeOfPairs(double inside, double outside)
    {
        for (var step = 0; step < Bisections; step++)
        {
            var middle = (inside + outside) / 2;
            if (ChoosesPairs(middle))
                inside = middle;
            else
                outside = middle;
        }

        return inside;
    }

    /// <summary>
    /// It has no formula, but it saves exactly where pairwise testing does: it is at least as good, and where that
    /// stops saving, nothing saves (Ungar, 1960).
    /// </summary>
    private sealed class NestedModel : Model
    {
        public override Rates<Real> Numbers(int n, double p, Conditions conditions) =>
            Evaluate(Layout, n, p, Conditions.Ideal, CancellationToken.None).Rates;

        public override Rates<Expr>? Formula(Conditions conditions) => null;

        public override SavingModel Saving(Procedure procedure, Conditions conditions)
        {
            Check(conditions);
            if (conditions.MinSaving > 0 || conditions.MaxRounds is not null)
                throw new PoolCutException(new NestedCutPointUnknown());
            return Pairwise.Saving(conditions) with { DiscreteReason = new NestedPlansWholeItems() };
        }

        public override void Check(Conditions conditions)
        {
            if (!conditions.Assay.IsPlainlyPerfect)
                throw new PoolCutException(new NestedNeedsPerfectTest());
            if (conditions.HandlingCost > 0)
                throw new PoolCutException(new NestedIgnoresHandling());
        }

        public override Evaluation Evaluate(
            Shape shape, int n, double p, Conditions conditions, CancellationToken cancellation)
        {
            var plan = new NestedPlan(n, p, conditions.MaxPool, cancellation);
            var (handlings, rounds, largestPool) = plan.Effort(cancellation);
            var rates = new Rates<Real>(plan.Tests / n, handlings / n, Sensitivity: 1, FalseAlarm: 0);
            return new(rates, p, conditions, n, rounds, largestPool);
        }

        public override Design PaysLike(Design design) => new(Pairwise, 2);
    }

    private sealed class NestedProtocol(NestedPlan plan) : Protocol(plan.Items)
    {
        /// <summary>How many items, from the first unclassified one, are known to hold a positive.</summary>
        private int suspects;

        internal override Protocol Twin() => new NestedProtocol(plan);

        private protected override void Begin()
        {
            suspects = 0;
            ContinueFrom(0);
        }

        private protected override void Advance(ReadOnlySpan<Pool> pools, ReadOnlySpan<bool> results)
        {
            var pool = pools[0];
            var first = pool.First;
            if (results[0])
            {
                suspects = pool.Count;
            }
            else
            {
                first += pool.Count;
                suspects = Math.Max(suspects - pool.Count, 0);
            }

            if (suspects == 1)
            {
                CallPositive(first);
                first++;
                suspects = 0;
            }

            ContinueFrom(first);
        }

        private void ContinueFrom(int first)
        {
            var count = suspects > 0 ? plan.Split(suspects) : plan.FirstPool(Items - first);
            if (count > 0)
                Ask(TwoStage.Of(count), first, count);
        }
    }
}

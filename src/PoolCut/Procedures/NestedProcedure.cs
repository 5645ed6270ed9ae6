using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>The best nested procedure for n items: the yardstick for the others. It is planned anew for each prevalence.</summary>
internal sealed class NestedProcedure() : Procedure("nested", "Best nested", 2)
{
    internal override int LargestN => 20_000;

    /// <summary>Shannon's bound: no procedure with a perfect test averages fewer tests per item.</summary>
    public static double EntropyBound(double p) => p is 0 or 1 ? 0 : -(p * Math.Log(p) + (1 - p) * Floating.Log1P(-p)) / Math.Log(2);

    /// <summary>The prevalences at which the programme chooses a pair for every cohort of 2 to 32 items. Computed, not proved.</summary>
    public static (double From, double To) PairwiseOptimalRange()
    {
        const int Cohort = 32;
        var inside = Enumerable.Range(1, 49).Select(k => k / 50.0).First(ChoosesPairs);
        return (Edge(inside, 0), Edge(inside, 1));

        static bool ChoosesPairs(double p)
        {
            var plan = new NestedPlan(Cohort, p);
            return Enumerable.Range(2, Cohort - 1).All(left => plan.FirstPool(left) == 2);
        }

        static double Edge(double inside, double outside)
        {
            for (var step = 0; step < 54; step++)
            {
                var middle = (inside + outside) / 2;
                (inside, outside) = ChoosesPairs(middle) ? (middle, outside) : (inside, middle);
            }

            return inside;
        }
    }

    internal override double? Rounds(double n) => null;

    internal override string Describe(int n) => $"the best nested procedure for {n:N0} items";

    internal override Protocol Start(int n, double? p, Conditions conditions, CancellationToken cancellation) => p is { } known
        ? new Run(new NestedPlan(n, known, conditions.MaxPool, cancellation))
        : throw new PoolCutException("The best nested procedure depends on the prevalence. Give one.");

    internal override Evaluation Evaluate(int n, double p, Conditions conditions, CancellationToken cancellation)
    {
        var plan = new NestedPlan(n, p, conditions.MaxPool, cancellation);
        var (handlings, rounds, largestPool) = plan.Effort(cancellation);
        return new(new(plan.Tests / n, handlings / n, 1, 0), p, conditions, n, rounds, largestPool);
    }

    internal override void Check(int n, Conditions conditions)
    {
        if (!conditions.Assay.IsPerfect || conditions.Assay.Stages is not null)
            throw new PoolCutException("nested is the best procedure for a perfect test only. Leave out the assay, or use hierarchical.");
        if (conditions.HandlingCost > 0)
            throw new PoolCutException("nested minimises tests alone, so it cannot weigh --handling-cost. Leave it out.");
    }

    /// <summary>It saves exactly where pairwise testing does: it is at least as good, and above that nothing saves (Ungar, 1960).</summary>
    internal override SavingModel Saving(Conditions conditions)
    {
        Check(2, conditions);
        if (conditions.MinSaving > 0 || conditions.MaxRounds is not null)
        {
            throw new PoolCutException(
                "nested has no formula, so its cut-point is known only without --min-saving and --max-rounds. Leave them out.");
        }

        return Pairwise.Saving(conditions) with { DiscreteReason = "The best nested procedure is planned for a whole number of items." };
    }

    private protected override Rates<T> PerItem<T>(T n, int size, T p, Assay assay) => throw new System.Diagnostics.UnreachableException();

    private sealed class Run(NestedPlan plan) : Protocol(plan.Items)
    {
        /// <summary>How many items, from the first unclassified one, are known to hold a positive.</summary>
        private int suspects;

        internal override Protocol Twin() => new Run(plan);

        private protected override void Begin()
        {
            suspects = 0;
            Continue(0);
        }

        private protected override void Advance(ReadOnlySpan<Pool> pools, ReadOnlySpan<bool> results)
        {
            var (_, first, count, _) = pools[0];
            (first, suspects) = results[0] ? (first, count) : (first + count, Math.Max(suspects - count, 0));
            if (suspects == 1)
            {
                CallPositive(first++);
                suspects = 0;
            }

            Continue(first);
        }

        private void Continue(int first)
        {
            var count = suspects > 0 ? plan.Split(suspects) : plan.FirstPool(Items - first);
            if (count > 0)
                Ask(count > 1 ? 0 : 1, first, count);
        }
    }
}

using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>A fixed hierarchy: every sub-pool of a positive pool is tested, and a pool of one is final.</summary>
internal sealed class HierarchyProcedure(PoolTree pools) : Procedure(
    Word, "Hierarchical", Layout(pools), new HierarchyModel(pools) { DiscreteReason = new HierarchyHasOneSize() })
{
    public const string Word = "hierarchical";

    public override PoolTree Pools => pools;

    internal override Protocol Start(ProtocolSetup setup) => new HierarchyProtocol(pools);

    private static Shape Layout(PoolTree pools) => new()
    {
        Describe = n => pools.IsFlat ? $"pools of {n:N0}, then single items" : $"pools of {n:N0} split into {pools}",
        Rounds = _ => pools.Rounds,
        MinN = pools.Size,
        SmallestN = pools.Size,
        LargestN = pools.Size,
        OnlyN = _ => pools.Size,
        Stages = _ => pools.Rounds,
        StageNames = "one for each round",
    };

    private sealed class HierarchyModel(PoolTree root) : TreeModel
    {
        protected override Rates<Expr>? ClosedForm(Conditions conditions) => null;

        protected override Rates<T> PerItem<T>(T n, int size, Population<T> items, Assay assay)
        {
            var firstTest = Rates<T>.Effort(tests: 1, handlings: n);
            return (firstTest + Below(root, Branch<T>.Root(n), stage: 0, items, assay)) / n;
        }

        protected override IEnumerable<(PoolTree Part, T Count)> FirstSplit<T>(T n) => SplitOf<T>(root);

        protected override double? WorstSensitivity(int n, double p, Assay assay) => Worst(root, stage: 0, assay);

        protected override double UnexplainedPools(int n, double p, Assay assay) =>
            Unexplained(root, Branch<Real>.Root(n), stage: 0, p, assay) / n;

        /// <summary>A positive is found if every test on its way down finds it.</summary>
        private static double Worst(PoolTree pool, int stage, Assay assay)
        {
            var below = 1.0;
            foreach (var (part, _) in pool.DistinctParts)
                below = Math.Min(below, Worst(part, stage + 1, assay));
            return assay.Sensitivity(stage, pool.Size) * below;
        }

        /// <summary>The expected number of unexplained pools among one pool and all below it.</summary>
        private static double Unexplained(PoolTree pool, Branch<Real> branch, int stage, double p, Assay assay)
        {
            if (pool.Size == 1)
                return 0;

            var test = assay.At<Real>(stage, pool.Size);
            var retests = Silence.OfNoTest;
            var below = 0.0;
            foreach (var (part, count) in pool.DistinctParts)
            {
                retests = retests.And(Silence.Of(assay.At<Real>(stage + 1, part.Size), p, part.Size, count));
                below += count * Unexplained(part, branch.SubPool(part.Size, test, new(p)), stage + 1, p, assay);
            }

            return retests.After(test, branch.IfAny.Value, branch.IfNone.Value) + below;
        }

        /// <summary>The totals of all that follows the test of one pool.</summary>
        private static Rates<T> Below<T>(PoolTree pool, Branch<T> branch, int stage, Population<T> items, Assay assay)
            where T : IScalar<T>
        {
            var test = assay.At<T>(stage, pool.Size);
            if (pool.Size == 1)
                return branch.Calls(test);

            var opened = branch.Opened(test, items);
            var total = Rates<T>.Effort(tests: pool.Parts.Count * opened, handlings: pool.Size * opened);
            foreach (var (part, count) in pool.DistinctParts)
                total += (T)count * Below(part, branch.SubPool(part.Size, test, items), stage + 1, items, assay);
            return total;
        }
    }
}

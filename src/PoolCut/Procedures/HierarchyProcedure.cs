using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>A fixed hierarchy: every sub-pool of a positive pool is tested, and a pool of one is final.</summary>
internal sealed class HierarchyProcedure(PoolTree pools) : Procedure(Word, "Hierarchical", pools.Size)
{
    public const string Word = "hierarchical";

    public override PoolTree Pools => pools;

    internal override int SmallestN => pools.Size;

    internal override int LargestN => pools.Size;

    private protected override string StageNames => "one for each round";

    private protected override string DiscreteReason => "A fixed hierarchy has one size, so there is no n to vary.";

    internal override double? Rounds(double n) => pools.Rounds;

    internal override int Stages(int n) => pools.Rounds;

    internal override string Describe(int n) =>
        pools.Rounds == 2 ? $"pools of {n:N0}, then single items" : $"pools of {n:N0} split into {pools}";

    internal override Protocol Start(int n, double? p, Conditions conditions, CancellationToken cancellation) =>
        new HierarchyProtocol(pools);

    private protected override int? OnlyN(Assay assay) => pools.Size;

    private protected override Rates<Expr>? ClosedForm(Assay assay) => null;

    private protected override Rates<T> PerItem<T>(T n, int size, T p, Assay assay) =>
        (new Rates<T>(1, n, 0, 0) + Below(pools, new Branch<T>(n, 1, 1), 0, p, assay)) / n;

    /// <summary>The totals of all that follows the test of one pool.</summary>
    private static Rates<T> Below<T>(PoolTree pool, Branch<T> branch, int stage, T p, Assay assay)
        where T : IScalar<T>
    {
        var test = assay.At<T>(stage, pool.Size);
        if (pool.Size == 1)
            return branch.Calls(test);
        var opened = branch.Opened(test, p);
        var total = new Rates<T>(pool.Parts.Count * opened, pool.Size * opened, 0, 0);
        foreach (var (part, count) in pool.DistinctParts)
            total += (T)count * Below(part, branch.SubPool(part.Size, test, p), stage + 1, p, assay);
        return total;
    }
}

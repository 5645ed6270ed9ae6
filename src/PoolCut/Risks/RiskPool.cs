using PoolCut.Procedures;

namespace PoolCut.Risks;

/// <summary>A first pool with the way that it is split, or a sample that is tested alone.</summary>
public sealed class RiskPool
{
    /// <summary>Puts samples into a hierarchy.</summary>
    /// <param name="samples">Their indices among the risks, in the order in which they fill the sub-pools.</param>
    /// <param name="tree">How the pool is split; by default, straight into single samples.</param>
    /// <exception cref="PoolCutException">There is no sample, or the hierarchy is for another number.</exception>
    public RiskPool(IEnumerable<int> samples, PoolTree? tree = null)
    {
        Members = [.. samples];
        Tree = tree ?? PoolTree.Flat(Math.Max(Members.Length, 1));
        if (Tree.Size != Members.Length)
            throw new PoolCutException(new PoolDoesNotFitSamples(Tree.Size, Members.Length));
    }

    /// <summary>The indices of its samples, in the order in which they fill the sub-pools.</summary>
    public IReadOnlyList<int> Samples => Members;

    /// <summary>How it is split when it reads positive; <see cref="PoolTree.Item"/> for a sample alone.</summary>
    public PoolTree Tree { get; }

    internal int[] Members { get; }

    /// <summary>A pool of three rounds at most. If there is only one sub-pool, it is the pool itself.</summary>
    internal static RiskPool Of(IReadOnlyList<int[]> subPools) => subPools is [var only]
        ? new(only)
        : new(subPools.SelectMany(part => part), new PoolTree(subPools.Select(part => PoolTree.Flat(part.Length))));

    /// <summary>Fills hierarchies with the samples 0, 1, 2 and so on.</summary>
    internal static List<RiskPool> Filling(IEnumerable<PoolTree> trees)
    {
        var pools = new List<RiskPool>();
        var first = 0;
        foreach (var tree in trees)
        {
            pools.Add(new(Enumerable.Range(first, tree.Size), tree));
            first += tree.Size;
        }

        return pools;
    }

    /// <summary>The same pool, with each index replaced by what a list holds there.</summary>
    internal RiskPool Through(int[] indices) => new(Array.ConvertAll(Members, member => indices[member]), Tree);
}

using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning.Advising;

/// <summary>The cheapest evenly split hierarchy, by branch and bound. It is exact: it has no budget.</summary>
/// <remarks>
/// Once a pool's ancestors are fixed, its sub-pools are separate problems, since the cost adds up and the floor holds
/// item by item. So sub-pools of one size are split alike, and each choice is tried from the lowest bound up.
/// </remarks>
internal sealed class EvenSearch(EvenLadder ladder, EvenCosts costs, CancellationToken cancellation)
    : FirstPoolSearch(ladder.Rungs[0].Largest)
{
    /// <summary>By round, the splits still to be tried. Only one pool of each round is in hand at a time.</summary>
    private readonly PriorityQueue<EvenSplit, double>[] untried =
        Array.ConvertAll(ladder.Rungs, _ => new PriorityQueue<EvenSplit, double>());

    protected override double BoundOf(int size) => costs.BoundOfPart(round: 0, size, Standing.Untested);

    protected override Solved? Solve(int size, double ceiling) =>
        Part(round: 0, size, Standing.Untested, ceiling) is { } solution ? new(solution.Cost, solution.ToTree) : null;

    /// <summary>
    /// The cheapest way to deal with a pool or item from its own test on, if that is below a ceiling.
    /// </summary>
    private Solution? Part(int round, int size, Standing parent, double ceiling)
    {
        if (costs.BoundOfPart(round, size, parent) >= ceiling)
            return null;
        if (size == 1)
            return new(costs.Single(parent), size);
        cancellation.ThrowIfCancellationRequested();

        var test = costs.Test(size, parent);
        var standing = costs.After(round, size, parent);
        var room = ceiling - test;
        var splits = Promising(round, size, standing, room);
        Solution? best = null;
        while (splits.TryDequeue(out var split, out var bound) && bound < room)
        {
            if (Split(round, split, standing, room) is not { } below)
                continue;
            best = below with { Cost = test + below.Cost };

            // A sum in another order differs by rounding, and must not count as better.
            room = below.Cost * (1 - Contender.Tie);
        }

        return best;
    }

    /// <summary>The splits whose bounds are below a ceiling, lowest first.</summary>
    private PriorityQueue<EvenSplit, double> Promising(int round, int size, Standing pool, double ceiling)
    {
        var splits = untried[round];
        splits.Clear();
        foreach (var split in ladder.Splits(round, size))
        {
            if (costs.AtLeast(split.Parts, size, pool) >= ceiling)
                break;
            var bound = costs.BoundOfSplit(round, split, pool);
            if (bound < ceiling)
                splits.Enqueue(split, bound);
        }

        return splits;
    }

    /// <summary>The cheapest way to go on from one split, if that is below a ceiling.</summary>
    private Solution? Split(int round, EvenSplit split, Standing pool, double ceiling)
    {
        var next = round + 1;
        Solution? larger = null;
        if (split.Larger > 0)
        {
            var room = ceiling - split.Smaller * costs.BoundOfPart(next, split.Size, pool);
            larger = Part(next, split.Size + 1, pool, room / split.Larger);
            if (larger is null)
                return null;
        }

        var spent = split.Larger * (larger?.Cost ?? 0);
        if (Part(next, split.Size, pool, (ceiling - spent) / split.Smaller) is not { } smaller)
            return null;
        var size = split.Parts * split.Size + split.Larger;
        return new(spent + split.Smaller * smaller.Cost, size, split, smaller, larger);
    }

    /// <summary>A pool with how it and its two sizes of sub-pool are split; or a single item.</summary>
    private sealed record Solution(
        double Cost, int Size, EvenSplit Split = default, Solution? Smaller = null, Solution? Larger = null)
    {
        public PoolTree ToTree() =>
            Size == 1 ? PoolTree.Item : new([.. Copies(Larger, Split.Larger), .. Copies(Smaller, Split.Smaller)]);

        private static IEnumerable<PoolTree> Copies(Solution? part, int count) =>
            part is null ? [] : Enumerable.Repeat(part.ToTree(), count);
    }
}

using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>A way to deal with a pool or an item, with its cost. The tree is built only if it wins.</summary>
internal sealed record Solved(double Cost, Func<PoolTree> ToTree);

/// <summary>Finds the first pool that costs least per item, by solving sizes from the lowest bound up.</summary>
/// <param name="largest">The most items in a pool.</param>
internal abstract class FirstPoolSearch(int largest)
{
    /// <summary>
    /// By size, the cheapest way to test the items that full pools leave over; null if there is none.
    /// </summary>
    private readonly Dictionary<int, Solved?> leftOvers = [];

    /// <summary>The hierarchy, and that of the last pool if there is one; null if nothing keeps the floor.</summary>
    /// <param name="batch">The items at hand; null if there are enough to fill every pool.</param>
    public (PoolTree Full, PoolTree? Last)? Cheapest(int? batch)
    {
        var sizes = new PriorityQueue<int, double>(largest);
        for (var size = 2; size <= largest; size++)
            sizes.Enqueue(size, BoundPerItem(size, batch ?? size));

        (int Size, Solved Full, Solved? Last)? best = null;
        var least = double.PositiveInfinity;
        while (sizes.TryDequeue(out var size, out var bound) && bound <= least * (1 + Contender.Tie))
        {
            var items = batch ?? size;
            var (count, left) = int.DivRem(items, size);
            var last = left > 0 ? LeftOver(left) : null;
            if (left > 0 && last is null)
                continue;

            // A smaller pool wins a tie, and a larger must be clearly cheaper.
            var toBeat = least * (size < best?.Size ? 1 + Contender.Tie : 1 - Contender.Tie);
            var lastCost = last?.Cost ?? 0;
            if (Solve(size, ceiling: (toBeat * items - lastCost) / count) is not { } full)
                continue;
            best = (size, full, last);
            least = (count * full.Cost + lastCost) / items;
        }

        return best is { } found ? (found.Full.ToTree(), found.Last?.ToTree()) : null;
    }

    /// <summary>No first pool of this size, or item tested alone, costs less with all that follows it.</summary>
    protected abstract double BoundOf(int size);

    /// <summary>The cheapest way to deal with it, if that is below a ceiling.</summary>
    protected abstract Solved? Solve(int size, double ceiling);

    private double BoundPerItem(int size, int items)
    {
        var (count, left) = int.DivRem(items, size);
        return (count * BoundOf(size) + (left > 0 ? BoundOf(left) : 0)) / items;
    }

    private Solved? LeftOver(int size)
    {
        if (!leftOvers.TryGetValue(size, out var solution))
            leftOvers[size] = solution = Solve(size, double.PositiveInfinity);
        return solution;
    }
}

using PoolCut.Planning.Advising;

namespace PoolCut.Planning.Multiplex;

/// <summary>The cheapest way to split a pool into two or more, given a cost for each size of sub-pool.</summary>
internal sealed class Splitter(MultiplexGoal goal)
{
    private readonly EvenSplit[]?[] evenSplits = new EvenSplit[goal.Largest + 1][];

    /// <summary>By number of items, the least cost of any sub-pools that hold them, and the size of one.</summary>
    private readonly (double Cost, int Part)[] filled = new (double, int)[goal.Largest + 1];

    private readonly List<int> usefulSizes = [];

    /// <summary>The largest pool of a round, from 0.</summary>
    public int LargestIn(int round) =>
        goal.SplitsEvenly ? ((goal.Largest - 1) >> round) + 1 : Math.Max(1, goal.Largest - round);

    public int SmallestParent(int size) => goal.SplitsEvenly ? EvenLadder.SmallestParent(size) : size + 1;

    /// <summary>The sizes that a sub-pool may have.</summary>
    public IEnumerable<int> PartSizes(int size) => goal.SplitsEvenly
        ? EvenSplits(size).SelectMany(split => split.Larger > 0 ? [split.Size, split.Size + 1] : new[] { split.Size })
            .Distinct()
        : Enumerable.Range(1, size - 1);

    /// <summary>The sub-pools, largest first, and their total cost, which may be infinite.</summary>
    /// <param name="costs">By size, below that of the pool.</param>
    public (double Cost, List<int> Parts) Cheapest(double[] costs) =>
        goal.SplitsEvenly ? CheapestEven(costs) : CheapestOfAll(costs);

    private EvenSplit[] EvenSplits(int size) => evenSplits[size] ??= EvenSplit.WorthTrying(size);

    private (double Cost, List<int> Parts) CheapestEven(double[] costs)
    {
        var best = EvenSplits(costs.Length).MinBy(Cost);
        var larger = Enumerable.Repeat(best.Size + 1, best.Larger);
        return (Cost(best), [.. larger, .. Enumerable.Repeat(best.Size, best.Smaller)]);

        double Cost(EvenSplit split) =>
            split.Smaller * costs[split.Size] + (split.Larger > 0 ? split.Larger * costs[split.Size + 1] : 0);
    }

    /// <summary>A knapsack. A size that smaller sub-pools beat is part of no cheapest split, so it is left.</summary>
    private (double Cost, List<int> Parts) CheapestOfAll(double[] costs)
    {
        var size = costs.Length;
        usefulSizes.Clear();
        for (var items = 1; items <= size; items++)
        {
            var best = (Cost: double.PositiveInfinity, Part: 1);
            foreach (var part in usefulSizes)
            {
                var cost = costs[part] + filled[items - part].Cost;
                if (cost < best.Cost)
                    best = (cost, part);
            }

            if (items < size && costs[items] < best.Cost)
            {
                best = (costs[items], items);
                usefulSizes.Add(items);
            }

            filled[items] = best;
        }

        List<int> parts = [];
        for (var left = size; left > 0; left -= filled[left].Part)
            parts.Add(filled[left].Part);
        parts.Sort((a, b) => b.CompareTo(a));
        return (filled[size].Cost, parts);
    }
}

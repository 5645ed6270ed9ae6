namespace PoolCut.Planning.Hierarchies;

/// <summary>
/// Lists the hierarchies that trade cost against sensitivity and lie within some slack of the cheapest in a table. The
/// table gives the exact cost of the best completion of any partial design, so nothing outside the slack is explored.
/// </summary>
internal sealed class ParetoSearch(long budget, CancellationToken cancellation)
{
    private long work;

    /// <summary>Once true, the lists may be incomplete.</summary>
    public bool IsExhausted => work > budget;

    /// <summary>By ascending cost and sensitivity.</summary>
    /// <param name="table">Built with a reward raised by <paramref name="multiplier"/>.</param>
    /// <param name="multiplier">The part of the table's reward that is no true cost.</param>
    /// <param name="size">The size of the first pool.</param>
    /// <param name="slack">How much dearer than the table's best a hierarchy may be, by the table's costs.</param>
    /// <param name="need">The least sum of the items' sensitivities.</param>
    public List<Branch> Front(HierarchyTable table, double multiplier, int size, double slack, double need) =>
        Front(table, multiplier, 0, size, 1, slack, need);

    private List<Branch> Front(HierarchyTable table, double multiplier, int round, int size, double reach, double slack, double need)
    {
        var costs = table.Costs;
        if (size == 1 || (round > 0 && round == costs.Rounds - 2))
            return [table[round].Pools[size]!.Branches[0]];
        cancellation.ThrowIfCancellationRequested();

        var stage = table[round + 1];
        var below = costs.ReachBelow(round, size, reach);
        var ceiling = stage.Splits[size].At(below) + slack / costs.Sensitivity[round][size];

        // No item is found more surely than by testing it alone at once, so each sub-pool uses up some of what can be lost.
        var alone = costs.Sensitivity[round + 1][1];
        var losable = size * alone - need / costs.Sensitivity[round][size];
        var completion = new double[size];
        for (var items = 1; items < size; items++)
            completion[items] = stage.Either[items].At(below);
        work += size;

        // An unbounded knapsack whose states are Pareto fronts (Nemhauser and Ullmann, 1969).
        var fronts = new List<Branch>?[size + 1];
        for (var part = size - 1; part >= 1 && !IsExhausted; part--)
        {
            if (ceiling - stage.Pools[part]?.At(below) - completion[size - part] is not ({ } spare and >= 0))
                continue;
            if (part > 1 && part * (alone - costs.Sensitivity[round + 1][part] * costs.Sensitivity[round + 2][1]) > losable)
                continue;
            var options = Front(table, multiplier, round + 1, part, below, spare, part * alone - losable);
            foreach (var option in options)
                Add(fronts[part] ??= [], null, option, below, multiplier);
            work += size - part;
            for (var items = part + 1; items <= size && !IsExhausted; items++)
            {
                if (fronts[items - part] is { } starts)
                    Extend(ref fronts[items], starts, options, ceiling - completion[size - items], items * alone - losable);
            }
        }

        return fronts[size]?.ConvertAll(split => costs.Pool(round, split)) ?? [];

        void Extend(ref List<Branch>? front, List<Branch> starts, List<Branch> options, double limit, double leastFound)
        {
            foreach (var start in starts)
            {
                var room = limit - start.At(below);
                for (var i = options.Count - 1; i >= 0 && start.Found + options[i].Found >= leastFound; i--, work++)
                {
                    if (options[i].At(below) <= room)
                        Add(front ??= [], start, options[i], below, multiplier);
                }
            }
        }
    }

    /// <summary>Adds two branches side by side, unless the front has something as cheap and as sensitive.</summary>
    private void Add(List<Branch> front, Branch? start, Branch option, double reach, double multiplier)
    {
        // Sums of the same sensitivities in another order must count as equal, or the front fills with copies.
        var found = (start?.Found ?? 0) + option.Found;
        var blur = found * 1e-14;
        var cost = (start?.At(reach) ?? 0) + option.At(reach) + multiplier * found;
        int at = 0, end = front.Count;
        while (at < end)
        {
            var middle = (at + end) / 2;
            (at, end) = front[middle].Found < found - blur ? (middle + 1, end) : (at, middle);
        }

        work += 2;
        if (at < front.Count && Cost(front[at]) <= cost)
            return;
        if (at < front.Count && front[at].Found <= found + blur)
            end++;
        while (at > 0 && Cost(front[at - 1]) >= cost)
            at--;
        work += 4 + front.Count / 32;
        front.RemoveRange(at, end - at);
        front.Insert(at, start?.Beside(option) ?? option);

        double Cost(Branch branch) => branch.At(reach) + multiplier * branch.Found;
    }
}

namespace PoolCut.Planning.Hierarchies;

/// <summary>A cost that adds up over a hierarchy: tests, handling and false positives, less a reward for sensitivity.</summary>
/// <param name="P">The prevalence.</param>
/// <param name="Sensitivity">By round and pool size.</param>
/// <param name="FalseAlarm">By round, the chance that a clean pool reads positive.</param>
/// <param name="Positive">By pool size, the chance that it holds a positive.</param>
/// <param name="Handling">The price of putting one sample into one pool.</param>
internal sealed record HierarchyCosts(double P, double[][] Sensitivity, double[] FalseAlarm, double[] Positive, double Handling)
{
    public int Rounds => FalseAlarm.Length;

    /// <summary>The price of calling a negative item positive.</summary>
    public double FalsePositive { get; init; }

    /// <summary>Taken off for each item, times its sensitivity.</summary>
    public double Reward { get; init; }

    /// <summary>The reach of a pool's sub-pools, from its own.</summary>
    public double ReachBelow(int round, int size, double reach)
    {
        double se = Sensitivity[round][size], alarm = FalseAlarm[round];
        return (reach * alarm + Positive[size] * (se - alarm)) / se;
    }

    public Branch Single(int round)
    {
        double se = Sensitivity[round][1], alarm = FalsePositive * FalseAlarm[round];
        return new(1, 1 + Handling + alarm, -alarm * P - Reward * se, se);
    }

    /// <summary>One test of all the items of <paramref name="split"/>, which follows if that is positive.</summary>
    public Branch Pool(int round, Branch split)
    {
        double se = Sensitivity[round][split.Size], alarm = FalseAlarm[round];
        var slope = 1 + Handling * split.Size + alarm * split.Slope;
        return new(split.Size, slope, Positive[split.Size] * (se - alarm) * split.Slope + se * split.Offset, se * split.Found, split);
    }

    /// <summary>A pool or single item that was found under other costs.</summary>
    public Branch Repriced(Branch pool, int round) => pool.Size == 1
        ? Single(round)
        : Pool(round, pool.Parts().ConvertAll(part => Repriced(part, round + 1)).Aggregate((a, b) => a.Beside(b)));

    /// <summary>The hierarchy of two rounds. No other of its size is more sensitive.</summary>
    public Branch Flat(int size)
    {
        Branch? split = null;
        for (var items = Single(1); size > 0; size /= 2, items = items.Beside(items))
        {
            if (size % 2 == 1)
                split = split?.Beside(items) ?? items;
        }

        return Pool(0, split!);
    }
}

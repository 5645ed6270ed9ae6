namespace PoolCut.Planning.Hierarchies;

/// <summary>The cheapest hierarchy of every size, by dynamic programming from the last round back to the first.</summary>
internal sealed class HierarchyTable
{
    private readonly Stage[] stages;

    public HierarchyTable(HierarchyCosts costs, int largest, CancellationToken cancellation)
    {
        (Costs, Largest, stages) = (costs, largest, new Stage[costs.Rounds]);
        var (low, high) = Reaches();
        for (var round = costs.Rounds - 1; round > 0; round--)
        {
            var pools = new Envelope?[largest + 1];
            pools[1] = Envelope.Of([costs.Single(round)], low[round][1], high[round]);
            for (var size = 2; size <= largest && round < costs.Rounds - 1; size++)
            {
                var branches = new List<Branch>();
                foreach (var split in stages[round + 1].Splits[size].Branches)
                    branches.Add(costs.Pool(round, split));
                pools[size] = Envelope.Of(branches, low[round][size], high[round]);
            }

            stages[round] = new Stage(pools, low[round], high[round], cancellation);
        }
    }

    public HierarchyCosts Costs { get; }

    public int Largest { get; }

    /// <summary>Rounds count from 0, and the first has no stage: it holds one pool, which is always tested.</summary>
    public Stage this[int round] => stages[round];

    public Branch Cheapest(int size) => Costs.Pool(0, stages[1].Splits[size].Cheapest(Costs.ReachBelow(0, size, 1)));

    private (double[][] Low, double[] High) Reaches()
    {
        var (low, high) = (new double[Costs.Rounds][], new double[Costs.Rounds]);
        Array.Fill(low[0] = new double[Largest + 1], high[0] = 1);
        for (var round = 1; round < Costs.Rounds; round++)
        {
            low[round] = new double[Largest + 1];
            var least = double.PositiveInfinity;
            for (var parent = Largest; parent >= 2; parent--)
            {
                low[round][parent] = least = Math.Min(least, Costs.ReachBelow(round - 1, parent, low[round - 1][parent]));
                high[round] = Math.Max(high[round], Costs.ReachBelow(round - 1, parent, high[round - 1]));
            }

            low[round][1] = least;
        }

        return (low, high);
    }
}

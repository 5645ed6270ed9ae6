using PoolCut.Laboratory;
using PoolCut.Procedures;

namespace PoolCut.Simulation;

/// <summary>One thread's laboratory: draws cohorts and answers the protocol's pools.</summary>
internal abstract class Bench(Protocol protocol)
{
    private bool[] results = [];

    protected Protocol Protocol => protocol;

    public static Bench For(Protocol protocol, double p, Conditions conditions) => conditions.IsBinomial
        ? new BinomialBench(protocol, p, conditions.Assay)
        : new ItemByItemBench(protocol, p, conditions);

    public abstract void RunBlock(int cohorts, Xoshiro stream);

    /// <summary>Gives the totals. Call it once, at the end.</summary>
    public abstract Tally Finish(CancellationToken cancellation);

    protected abstract bool ReadsPositive(Pool pool);

    /// <summary>Answers every round, and gives the handlings.</summary>
    protected long RunProtocol()
    {
        var handlings = 0L;
        protocol.Restart();
        while (!protocol.IsFinished)
        {
            var pools = protocol.Pending;
            if (pools.Length > results.Length)
                results = new bool[2 * pools.Length];
            for (var i = 0; i < pools.Length; i++)
            {
                results[i] = ReadsPositive(pools[i]);
                handlings += pools[i].Count;
            }

            protocol.Record(results.AsSpan(0, pools.Length));
        }

        return handlings;
    }
}

using PoolCut.Laboratory;
using PoolCut.Procedures;

namespace PoolCut.Simulation;

/// <summary>Runs a design's protocol on random cohorts.</summary>
public static class Simulator
{
    /// <summary>The most items in one simulation, over all its cohorts.</summary>
    public const long MaxItems = 1_000_000_000_000;

    /// <summary>The most threads that may be asked for.</summary>
    public const int MaxThreads = 256;

    /// <summary>
    /// Simulates in memory that does not grow with the number of cohorts. A seed gives one result on any number of
    /// threads.
    /// </summary>
    /// <param name="design">What to run.</param>
    /// <param name="p">The prevalence.</param>
    /// <param name="cohorts">How many times to run it.</param>
    /// <param name="conditions">The assay and costs; ideal if null.</param>
    /// <param name="seed">Fixes the random numbers.</param>
    /// <param name="threads">Null for all cores.</param>
    /// <param name="progress">Told the finished share, from one thread at a time.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="PoolCutException">The design has no protocol, or a count is out of range.</exception>
    public static SimulationResult Run(
        Design design,
        double p,
        long cohorts,
        Conditions? conditions = null,
        long seed = 1,
        int? threads = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        p = Evaluation.CheckPrevalence(p);
        conditions ??= Conditions.Ideal;
        if (cohorts < 1 || cohorts * design.Items > MaxItems)
            throw new PoolCutException(new CohortsOutOfRange());
        if (threads is < 1 or > MaxThreads)
            throw new PoolCutException(new ThreadsOutOfRange());

        var protocol = design.Start(p, conditions, cancellation);
        var blocks = new Blocks(cohorts, protocol.Items);
        var workers = (int)Math.Min(threads ?? Environment.ProcessorCount, blocks.Count);
        var total = new Tally();
        Parallel.For(0, workers, new() { MaxDegreeOfParallelism = workers, CancellationToken = cancellation }, Work);
        return new(total, cohorts, protocol.Items, conditions);

        void Work(int worker)
        {
            var bench = Bench.For(protocol.Twin(), p, conditions);
            while (blocks.Take() is { } block)
            {
                cancellation.ThrowIfCancellationRequested();
                bench.RunBlock(blocks.CohortsIn(block), new Xoshiro(seed, stream: block));
                if (worker == 0)
                    progress?.Report((block + 1.0) / blocks.Count);
            }

            var tally = bench.Finish(cancellation);
            lock (total)
                total.Add(tally);
        }
    }
}

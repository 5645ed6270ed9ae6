using PoolCut.Laboratory;
using PoolCut.Procedures;

namespace PoolCut.Simulation;

/// <summary>Draws independent items with one disease, in a time that grows only with the positives.</summary>
internal sealed class BinomialBench(Protocol protocol, double p, Assay assay) : Bench(protocol)
{
    private readonly int items = protocol.Items;
    private readonly Draws draws = new(p);
    private readonly bool[] isPositive = new bool[protocol.Items];
    private readonly List<int> positives = [];
    private readonly Tally tally = new();

    /// <summary>
    /// With a perfect test, the states decide the outcome. Most cohorts have no positive or one, so they are counted
    /// by the place of that positive, and the protocol runs once for each place.
    /// </summary>
    private readonly long[] cohortsByOnlyPositive = new long[assay.IsPerfect ? protocol.Items : 0];
    private long cleanCohorts;


    /// <summary>Lays the cohorts end to end, and jumps from one positive item to the next.</summary>
    public override void RunBlock(int cohorts, Xoshiro stream)
    {
        draws.Restart(stream);
        var nextPositive = draws.Gap();
        var done = 0;
        while (true)
        {
            var cohort = Math.Min(nextPositive / items, cohorts);
            RunClean(cohort - done);
            if (cohort == cohorts)
                return;
            done = cohort + 1;

            var start = cohort * items;
            var end = start + items;
            var firstPositive = nextPositive - start;
            nextPositive += 1 + draws.Gap();
            if (assay.IsPerfect && nextPositive >= end)
            {
                cohortsByOnlyPositive[firstPositive]++;
                continue;
            }

            positives.Add(firstPositive);
            while (nextPositive < end)
            {
                positives.Add(nextPositive - start);
                nextPositive += 1 + draws.Gap();
            }

            tally.Add(RunCohort(), cohorts: 1);
        }
    }

    /// <summary>Runs the cohorts that were only counted so far.</summary>
    public override Tally Finish(CancellationToken cancellation)
    {
        if (cleanCohorts > 0)
            tally.Add(RunCohort(), cleanCohorts);
        for (var item = 0; item < cohortsByOnlyPositive.Length; item++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (cohortsByOnlyPositive[item] == 0)
                continue;
            positives.Add(item);
            tally.Add(RunCohort(), cohortsByOnlyPositive[item]);
        }

        return tally;
    }

    private void RunClean(int cohorts)
    {
        if (assay.IsPerfect)
        {
            cleanCohorts += cohorts;
            return;
        }

        for (var cohort = 0; cohort < cohorts; cohort++)
            tally.Add(RunCohort(), cohorts: 1);
    }

    /// <summary>Runs the protocol on the cohort that holds <see cref="positives"/>, and empties that list.</summary>
    private Outcome RunCohort()
    {
        foreach (var item in positives)
            isPositive[item] = true;
        var handlings = RunProtocol();

        var found = 0;
        foreach (var item in Protocol.Called)
            found += isPositive[item] ? 1 : 0;
        var falsePositives = Protocol.Called.Count - found;
        var outcome = new Outcome(Protocol.Tests, Protocol.Rounds, handlings, positives.Count, found, falsePositives);

        foreach (var item in positives)
            isPositive[item] = false;
        positives.Clear();
        return outcome;
    }

    protected override bool ReadsPositive(Pool pool)
    {
        var holdsPositive = HoldsPositive(pool);
        if (assay.IsPerfect)
            return holdsPositive;
        return holdsPositive
            ? draws.Uniform() <= assay.Sensitivity(pool.Stage, pool.Count)
            : draws.Uniform() > assay.Specificity(pool.Stage);
    }

    private bool HoldsPositive(Pool pool)
    {
        if (pool.Count == 1)
            return isPositive[pool.First];
        if (positives.Count == 0)
            return false;
        if (pool.Step == 1)
            return isPositive.AsSpan(pool.First, pool.Count).Contains(true);
        for (var i = 0; i < pool.Count; i++)
        {
            if (isPositive[pool.First + i * pool.Step])
                return true;
        }

        return false;
    }
}

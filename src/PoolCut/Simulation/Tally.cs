using PoolCut.Laboratory;

namespace PoolCut.Simulation;

/// <summary>What happened to one cohort.</summary>
internal readonly record struct Outcome(
    int Tests, int Rounds, long Handlings, int Positives, int Found, int FalsePositives);

/// <summary>Totals over cohorts. All are whole numbers, so the order of adding them changes nothing.</summary>
internal sealed class Tally
{
    private const int InitialRoom = 64;

    private long[] cohortsByTests = new long[InitialRoom];

    /// <summary>How many cohorts took each number of tests.</summary>
    public ReadOnlySpan<long> CohortsByTests => cohortsByTests;

    public int MostRounds { get; private set; }

    public Int128 Handlings { get; private set; }

    public long Positives { get; private set; }

    public long Found { get; private set; }

    public long FalsePositives { get; private set; }

    /// <summary>By disease, its share of the last three counts.</summary>
    public (long Positives, long Found, long FalsePositives)[] ByDisease { get; } =
        new (long, long, long)[Diseases.Most];

    public void Add(in Outcome outcome, long cohorts)
    {
        if (cohorts == 0)
            return;
        Count(outcome.Tests, cohorts);
        MostRounds = Math.Max(MostRounds, outcome.Rounds);
        Handlings += Math.BigMul(outcome.Handlings, cohorts);
        Positives += outcome.Positives * cohorts;
        Found += outcome.Found * cohorts;
        FalsePositives += outcome.FalsePositives * cohorts;
    }

    public void Add(Tally other)
    {
        for (var tests = 0; tests < other.cohortsByTests.Length; tests++)
            Count(tests, other.cohortsByTests[tests]);
        MostRounds = Math.Max(MostRounds, other.MostRounds);
        Handlings += other.Handlings;
        Positives += other.Positives;
        Found += other.Found;
        FalsePositives += other.FalsePositives;
        foreach (var (disease, counts) in other.ByDisease.Index())
        {
            ByDisease[disease].Positives += counts.Positives;
            ByDisease[disease].Found += counts.Found;
            ByDisease[disease].FalsePositives += counts.FalsePositives;
        }
    }

    private void Count(int tests, long cohorts)
    {
        if (tests >= cohortsByTests.Length)
            Array.Resize(ref cohortsByTests, 2 * tests);
        cohortsByTests[tests] += cohorts;
    }
}

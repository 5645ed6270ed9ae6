using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Simulation;

/// <summary>What was observed over the simulated cohorts.</summary>
public sealed class SimulationResult
{
    private readonly long[] cohortsByTests;

    internal SimulationResult(Tally tally, long cohorts, int items, Conditions conditions)
    {
        cohortsByTests = tally.CohortsByTests.TrimEnd(0).ToArray();
        Cohorts = cohorts;
        Items = items;
        MostRounds = tally.MostRounds;
        var diseases = conditions.Diseases?.Count;
        Calls = new(cohorts * items * (diseases ?? 1), tally.Positives, tally.Found, tally.FalsePositives);
        Diseases = Array.ConvertAll(
            tally.ByDisease[..(diseases ?? 0)],
            each => new SimulatedCalls(cohorts * items, each.Positives, each.Found, each.FalsePositives));

        Tests = (double)cohortsByTests.Select((count, tests) => count * tests).Sum() / cohorts;
        var squares = cohortsByTests.Select((count, tests) => count * (tests - Tests) * (tests - Tests)).Sum();
        StandardError = cohorts > 1 ? Math.Sqrt(squares / (cohorts - 1) / cohorts) / items : null;

        double allItems = cohorts * items;
        var negatives = allItems * (diseases ?? 1) - Positives;
        var observed = new Rates<Real>(
            TestsPerItem,
            Handlings: (double)tally.Handlings / allItems,
            Sensitivity: Sensitivity ?? 0,
            FalseAlarm: FalsePositives / Math.Max(negatives, 1));
        Value = conditions.Value(observed, new(Positives / allItems, negatives / allItems)).Value;
    }

    /// <summary>The number of cohorts.</summary>
    public long Cohorts { get; }

    /// <summary>The size of one cohort.</summary>
    public int Items { get; }

    /// <summary>Mean tests for one cohort.</summary>
    public double Tests { get; }

    /// <summary>Mean tests per item.</summary>
    public double TestsPerItem => Tests / Items;

    /// <summary>The standard error of <see cref="TestsPerItem"/>; null for one cohort.</summary>
    public double? StandardError { get; }

    /// <summary>The most rounds that any cohort took.</summary>
    public int MostRounds { get; }

    /// <summary>The items that were truly positive.</summary>
    public long Positives => Calls.Positives;

    /// <summary>The positive items called negative.</summary>
    public long FalseNegatives => Calls.FalseNegatives;

    /// <summary>The negative items called positive.</summary>
    public long FalsePositives => Calls.FalsePositives;

    /// <summary>The share of positive items found; null if none was drawn.</summary>
    public double? Sensitivity => Calls.Sensitivity;

    /// <summary>The share of negative items cleared; null if none was drawn.</summary>
    public double? Specificity => Calls.Specificity;

    /// <summary>
    /// With several diseases, what was observed of each; else empty. The other counts and rates of error are then of
    /// results, one for each item and disease.
    /// </summary>
    public IReadOnlyList<SimulatedCalls> Diseases { get; }

    /// <summary>The objective as observed; infinite if what it divides by never happened.</summary>
    public double Value { get; }

    internal SimulatedCalls Calls { get; }

    /// <summary>
    /// The fewest tests that were enough for at least this share of cohorts: 0 gives the least seen, and 1 the most.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The share is not from 0 to 1.</exception>
    public int Quantile(double share)
    {
        if (share is not (>= 0 and <= 1))
            throw new ArgumentOutOfRangeException(nameof(share), "A share lies between 0 and 1.");

        // In decimal, since 0.07 × 100 is above 7 in doubles.
        var wanted = Math.Max(1, (long)Math.Ceiling((decimal)share * Cohorts));
        var tests = 0;
        var covered = cohortsByTests[0];
        while (covered < wanted)
        {
            tests++;
            covered += cohortsByTests[tests];
        }

        return tests;
    }
}

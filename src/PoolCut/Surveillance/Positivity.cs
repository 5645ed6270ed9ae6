using PoolCut.Laboratory;
using PoolCut.Procedures;

namespace PoolCut.Surveillance;

/// <summary>The results of testing samples on one date.</summary>
/// <param name="Date">The day, or the first day of the week that the counts stand for.</param>
/// <param name="Tests">Samples with a positive or a negative result.</param>
/// <param name="Positives">Those that were positive.</param>
public readonly record struct DailyCount(DateOnly Date, long Tests, long Positives);

/// <summary>Where a window's interval lies against the threshold.</summary>
public enum PoolingVerdict
{
    /// <summary>The interval holds the threshold, or the window holds no tests.</summary>
    Unclear,

    /// <summary>The whole interval is below the threshold.</summary>
    Pool,

    /// <summary>The whole interval is above the threshold.</summary>
    Individual,
}

/// <summary>One date, and the window that ends on it.</summary>
/// <param name="Day">The counts of the date alone.</param>
/// <param name="Tests">Tests in the window.</param>
/// <param name="Positives">Positives in the window.</param>
/// <param name="Lower">The lower end of the exact 95% interval.</param>
/// <param name="Upper">Its upper end.</param>
/// <param name="Verdict">What the interval says.</param>
public sealed record MonitoredPeriod(DailyCount Day, long Tests, long Positives, double Lower, double Upper, PoolingVerdict Verdict)
{
    /// <summary>The share of the window's tests that were positive; null if it has none.</summary>
    public double? Prevalence => Tests == 0 ? null : (double)Positives / Tests;
}

/// <summary>What following the verdicts would have cost.</summary>
/// <param name="Samples">All samples, and so the tests used one by one.</param>
/// <param name="TestsSaved">The expected number of tests saved, net of losses.</param>
/// <param name="PooledDates">Dates on which samples would have been pooled.</param>
/// <param name="LosingDates">Those of them on which pooling would have cost more tests than it saved.</param>
/// <param name="TestsLost">The extra tests on those dates.</param>
public sealed record BackTest(long Samples, double TestsSaved, int PooledDates, int LosingDates, double TestsLost);

/// <summary>Follows the share of positive tests over time, and says when to pool.</summary>
public static class Positivity
{
    private const double Confidence = 0.95;

    /// <summary>
    /// For each date, in order, the prevalence over the last <paramref name="windowDays"/> calendar days (that date included)
    /// and its verdict against <paramref name="threshold"/>. Counts may come in any order; those of one date add up.
    /// </summary>
    public static IReadOnlyList<MonitoredPeriod> Monitor(
        IEnumerable<DailyCount> counts, double threshold, int windowDays = 7, CancellationToken cancellation = default)
    {
        if (threshold is not (>= 0 and <= 1) || windowDays < 1)
            throw new PoolCutException("Monitoring needs a threshold from 0 to 1 and a window of at least one day.");
        var days = counts.Select(Checked).GroupBy(count => count.Date).OrderBy(date => date.Key)
            .Select(date => new DailyCount(date.Key, date.Sum(count => count.Tests), date.Sum(count => count.Positives))).ToList();

        var periods = new List<MonitoredPeriod>(days.Count);
        var (oldest, tests, positives) = (0, 0L, 0L);
        foreach (var day in days)
        {
            cancellation.ThrowIfCancellationRequested();
            (tests, positives) = (tests + day.Tests, positives + day.Positives);
            for (; day.Date.DayNumber - days[oldest].Date.DayNumber >= windowDays; oldest++)
                (tests, positives) = (tests - days[oldest].Tests, positives - days[oldest].Positives);
            var (lower, upper) = Binomial.ExactInterval(positives, tests, Confidence);
            var verdict = upper < threshold ? PoolingVerdict.Pool : lower > threshold ? PoolingVerdict.Individual : PoolingVerdict.Unclear;
            periods.Add(new MonitoredPeriod(day, tests, positives, lower, upper, verdict));
        }

        return periods;
    }

    /// <summary>
    /// Pools a date's samples only if the verdict of the date before was to pool, and charges the design's expected tests at
    /// the date's own share of positives, so that a wrong call costs tests. Samples too few to fill a cohort are tested singly.
    /// </summary>
    public static BackTest Replay(
        IReadOnlyList<MonitoredPeriod> periods, Design design, Conditions? conditions = null, CancellationToken cancellation = default)
    {
        var (saved, lost, pooled, losing) = (0.0, 0.0, 0, 0);
        for (var i = 1; i < periods.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var day = periods[i].Day;
            if (periods[i - 1].Verdict != PoolingVerdict.Pool || day.Tests == 0)
                continue;

            // A formula may be 0/0 at a prevalence of exactly 0 or 1.
            var evaluation = design.Evaluate(Math.Clamp((double)day.Positives / day.Tests, 1e-15, 1 - 1e-15), conditions, cancellation);
            var cohorts = Math.Floor(day.Tests / evaluation.Items);
            var saving = cohorts * (evaluation.Items - evaluation.Tests);
            (saved, pooled) = (saved + saving, pooled + (cohorts > 0 ? 1 : 0));
            if (saving < 0)
                (lost, losing) = (lost - saving, losing + 1);
        }

        return new BackTest(periods.Sum(period => period.Day.Tests), saved, pooled, losing, lost);
    }

    private static DailyCount Checked(DailyCount count) => count.Positives >= 0 && count.Positives <= count.Tests
        ? count
        : throw new PoolCutException($"On {count.Date:O} there are {count.Positives} positives in {count.Tests} tests. Check the counts.");
}

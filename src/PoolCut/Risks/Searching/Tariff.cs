using PoolCut.Laboratory;
using PoolCut.Numerics;
using PoolCut.Planning;
using PoolCut.Procedures;

namespace PoolCut.Risks.Searching;

/// <summary>A cost of the form Fixed + PerRisk × ΣP − PerClean × Q − PerCleanPool × (Q of the first pool).</summary>
internal readonly record struct Charge(double Fixed, double PerRisk, double PerClean, double PerCleanPool)
{
    public static Charge Barred => new(double.PositiveInfinity, 0, 0, 0);

    public bool IsBarred => double.IsPositiveInfinity(Fixed);

    public double At(double risk, double clean, double cleanPool) =>
        Fixed + PerRisk * risk - PerClean * clean - PerCleanPool * cleanPool;

    /// <summary>For a first pool.</summary>
    public double At(double risk, double clean) => At(risk, clean, clean);
}

/// <summary>
/// The ranked cost of a pool of up to three rounds, in a form that adds up: its own test, and a charge for each of its
/// parts. It is <see cref="GroupingTotals"/> multiplied out. What the floor on sensitivity bars costs infinity.
/// </summary>
/// <remarks>
/// Every test beats chance, so no charge has a negative <c>PerClean</c> or <c>PerCleanPool</c>. All the arguments of
/// the searches rest on that.
/// </remarks>
internal sealed class Tariff
{
    private readonly double handling;
    private readonly double missPrice;
    private readonly double floor;
    private readonly FirstTest[] firstTests;
    private readonly PartTerms[] parts;

    /// <param name="rules">The conditions and limits.</param>
    /// <param name="samples">No pool is larger.</param>
    /// <param name="price">What a unit of a ratio's divisor is worth (see <see cref="LeastRatio"/>).</param>
    public Tariff(GroupingRules rules, int samples, double price)
    {
        var conditions = rules.Conditions;
        var (real, effort) = (conditions.Assay, rules.Effort);
        var alarmPrice = LeastRatio.FalsePositivePrice(conditions, price);
        handling = conditions.HandlingCost;
        missPrice = conditions.FalseNegativeCost + price;
        floor = rules.Floor;
        Cap = Math.Min(rules.MaxPool, samples);
        IsDiluted = real.Dilution is not null;

        var alarm = alarmPrice * (1 - real.Specificity(real.LastStage));
        var miss = missPrice * (1 - real.SingleSensitivity);
        Alone = new(Fixed: 1 + handling + alarm, PerRisk: miss - alarm, 0, 0);

        firstTests = new FirstTest[Cap + 1];
        for (var size = 2; size <= Cap; size++)
        {
            var test = effort.At<Real>(stage: 0, size);
            firstTests[size] = new(test.Sensitivity.Value, test.Youden.Value, real.Sensitivity(stage: 0, size));
        }

        parts = new PartTerms[rules.Rounds == GroupingRules.MostRounds ? Math.Max(Cap, 2) : 2];
        for (var size = 1; size < parts.Length; size++)
            parts[size] = TermsOf(size, real, effort, alarmPrice);

        var mostFound = Cap > 1 ? firstTests.Max(test => test.Found) : 0;
        LargestPart = Math.Max(1, Array.FindLastIndex(parts, part => KeepsFloor(mostFound * part.Found)));
    }

    /// <summary>The most samples in a pool.</summary>
    public int Cap { get; }

    /// <summary>The most samples in a sub-pool; 1 if the rounds or the floor allow none.</summary>
    public int LargestPart { get; }

    /// <summary>Whether the tests differ with the size of the pool.</summary>
    public bool IsDiluted { get; }

    /// <summary>A sample that is never pooled.</summary>
    public Charge Alone { get; }

    /// <summary>Whether a cost is lower by more than rounding.</summary>
    public static bool IsCheaper(double cost, double other) => Planning.Switching.Contender.Beats(cost, other);

    /// <summary>The test of a first pool, with its handling.</summary>
    public double FirstRound(int size) => 1 + handling * size;

    /// <summary>The chance that a first pool finds a positive.</summary>
    public double Found(int size) => firstTests[size].Found;

    /// <summary>All that follows for a sub-pool, or a sample, of a first pool of some size.</summary>
    public Charge Part(int poolSize, int size)
    {
        if (size > LargestPart)
            return Charge.Barred;
        ref readonly var first = ref firstTests[poolSize];
        ref readonly var part = ref parts[size];
        var found = first.Found * part.Found;
        return KeepsFloor(found)
            ? new(
                first.Sensitivity * part.Fixed,
                missPrice * (1 - found) - first.Sensitivity * part.Alarms,
                first.Sensitivity * part.Spared,
                first.Youden * part.Stake)
            : Charge.Barred;
    }

    /// <summary>What a sub-pool saves if its first pool is clean, per unit of that pool's Youden's J.</summary>
    public double Stake(int size) => parts[size].Stake;

    /// <summary>A whole pool that is split straight into single samples, or for a size of 1 a sample alone.</summary>
    public Charge Flat(int size)
    {
        if (size == 1)
            return Alone;
        var each = Part(size, 1);
        return new(FirstRound(size) + size * each.Fixed, each.PerRisk, size * each.PerCleanPool, 0);
    }

    public double Cost(IEnumerable<RiskPool> pools, SortedRisks samples) => pools.Sum(pool => Cost(pool, samples));

    private double Cost(RiskPool pool, SortedRisks samples)
    {
        ReadOnlySpan<int> members = pool.Members;
        var (risk, cleanPool) = Totals(members, samples);
        if (pool.Tree.IsFlat)
            return Flat(members.Length).At(risk, cleanPool);

        var cost = FirstRound(members.Length);
        foreach (var part in pool.Tree.PartSpan)
        {
            var own = Totals(members[..part.Size], samples);
            cost += Part(pool.Tree.Size, part.Size).At(own.Risk, own.Clean, cleanPool);
            members = members[part.Size..];
        }

        return cost;
    }

    private static (double Risk, double Clean) Totals(ReadOnlySpan<int> members, SortedRisks samples)
    {
        double risk = 0, clean = 1;
        foreach (var member in members)
        {
            risk += samples.Risks[member];
            clean *= 1 - samples.Risks[member];
        }

        return (risk, clean);
    }

    private bool KeepsFloor(double found) => found + SensitivityFloor.SearchAllowance >= floor;

    private PartTerms TermsOf(int size, Assay real, Assay effort, double alarmPrice)
    {
        var test = effort.At<Real>(stage: 1, size);
        var found = real.Sensitivity(stage: 1, size);
        var ownTest = 1 + handling * size;
        if (size == 1)
        {
            var ownAlarm = alarmPrice * test.FalseAlarm.Value;
            return new(Fixed: ownTest + ownAlarm, ownAlarm, Spared: 0, Stake: ownTest + ownAlarm, found);
        }

        var alarm = alarmPrice * (1 - effort.Specificity(stage: 2));
        var lastRound = size * (1 + handling + alarm);
        return new(
            Fixed: ownTest + lastRound * test.Sensitivity.Value,
            Alarms: alarm * test.Sensitivity.Value,
            Spared: lastRound * test.Youden.Value,
            Stake: ownTest + lastRound * test.FalseAlarm.Value,
            found * real.Sensitivity(stage: 2, size: 1));
    }

    /// <summary>The test as the effort is counted, and the chance that it really finds a positive.</summary>
    private readonly record struct FirstTest(double Sensitivity, double Youden, double Found);

    /// <summary>What does not depend on the first pool.</summary>
    /// <param name="Fixed">Its cost if every test above reads positive, less the two savings that follow.</param>
    /// <param name="Alarms">The false alarms that a positive in it cannot raise.</param>
    /// <param name="Spared">What it saves by being clean.</param>
    /// <param name="Stake">What it costs, once tested, if it is clean.</param>
    /// <param name="Found">The chance that it finds a positive, once tested.</param>
    private readonly record struct PartTerms(double Fixed, double Alarms, double Spared, double Stake, double Found);
}

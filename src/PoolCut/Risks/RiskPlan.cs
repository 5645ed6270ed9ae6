using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Procedures;
using PoolCut.Risks.Searching;

namespace PoolCut.Risks;

/// <summary>
/// Who goes into which pool and who is tested alone, when each sample has its own risk. Pools take two rounds, or three
/// if the conditions allow them. A floor on sensitivity holds for every sample.
/// </summary>
public sealed class RiskPlan
{
    /// <summary>A cost per positive found divides by the mean risk. From here up, that is far from overflow.</summary>
    private const double LowestPerDetection = 1e-100;

    private RiskPlan(IReadOnlyList<double> given, Conditions conditions, bool isAdvice, CancellationToken cancellation)
    {
        RiskGrouping.CheckHasModel(conditions);
        Risks = RiskGrouping.Checked(given);
        Rules = new GroupingRules(conditions, Risks.Length, isAdvice);
        var samples = new SortedRisks(Risks, out var byRank);
        if (conditions.Objective == Objective.PerDetection && samples.Mean < LowestPerDetection)
            throw new PoolCutException(new NoPositivesToFind());

        // The searches only read what they share, so running them side by side changes no result.
        var blind = Task.Run(() => new BlindDesign(samples, Rules, cancellation), cancellation);
        var search = new GroupingSearch(samples, Rules, cancellation);
        var found = search.Best(rival: () => blind.GetAwaiter().GetResult().Pools);
        RankedLowerBound = found.LowerBound;
        BestRanked = found.Ranked;

        var pools = found.PoolsThatSaveEnough();
        RankedValue = (pools == found.Pools ? found.Ranked : Rules.Ranked(samples.Risks, pools)).Value;
        IsExact = found.IsExact && conditions.Assay.Dilution is null
            && !Tariff.IsCheaper(BestRanked.Value, RankedValue);
        Grouping = new RiskGrouping(Risks, Arranged(pools, byRank), Rules.Conditions);
        Individual = Evaluation.OneByOne(Grouping.Evaluation.Prevalence, conditions);

        var leastTests = Rules.RanksOnTests
            ? found.LowerBound * Risks.Length
            : new GroupingSearch(samples, Rules.OnTests(), cancellation).LeastCost();
        LowerBound = Math.Min(leastTests, Grouping.Evaluation.Tests);
        Blind = blind.GetAwaiter().GetResult();
        Notices = [.. RiskReview.Warnings(this, found.IsExact, search.IsHeldByCap(found.Ranked))];
    }

    /// <summary>The pools, with what they really spend and find.</summary>
    public RiskGrouping Grouping { get; }

    /// <summary>
    /// No grouping within the limits on pool size, rounds and sensitivity takes fewer tests, in expectation. Where more
    /// than the tests is ranked, even an exact answer may take more.
    /// </summary>
    public double LowerBound { get; }

    /// <summary>
    /// Whether the grouping is known to have the least <see cref="RankedValue"/>, up to rounding. It is never
    /// claimed under dilution.
    /// </summary>
    public bool IsExact { get; }

    /// <summary>The objective on which the grouping is ranked. In an advice, a missed positive earns nothing.</summary>
    public double RankedValue { get; }

    /// <summary>No grouping within the limits has a lower <see cref="RankedValue"/>.</summary>
    public double RankedLowerBound { get; }

    /// <summary>Testing one by one on the same terms.</summary>
    public Evaluation Individual { get; }

    /// <summary>The tests of the best pools for the mean risk, on the same terms, if filled in random order.</summary>
    public double TestsIgnoringRisks => Blind.Evaluation.Tests;

    /// <summary>The share of the objective that is saved against those pools.</summary>
    public double SavingOverIgnoringRisks => 1 - Grouping.Evaluation.Value / Blind.Evaluation.Value;

    /// <summary>What to know before acting on the plan.</summary>
    public IReadOnlyList<Notice> Notices { get; }

    internal double[] Risks { get; }

    internal GroupingRules Rules { get; }

    internal BlindDesign Blind { get; }

    /// <summary>Of the best grouping found, even if it saves too little to be run.</summary>
    internal Evaluation BestRanked { get; }

    /// <summary>
    /// The grouping that a laboratory should run: misses earn nothing, and every sample keeps the floor on sensitivity
    /// (see <see cref="AdviceRule"/>).
    /// </summary>
    /// <param name="risks">The chance that each sample is positive, independently of the others.</param>
    /// <param name="conditions">The assay, limits, costs and objective; ideal if null.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="PoolCutException">The question has no meaning, or nothing meets the limits.</exception>
    public static RiskPlan Advise(
        IReadOnlyList<double> risks, Conditions? conditions = null, CancellationToken cancellation = default) =>
        new(risks, conditions ?? Conditions.Ideal, isAdvice: true, cancellation);

    /// <summary>The bare optimum, which may save tests by missing positives.</summary>
    /// <inheritdoc cref="Advise"/>
    public static RiskPlan FindOptimum(
        IReadOnlyList<double> risks, Conditions? conditions = null, CancellationToken cancellation = default) =>
        new(risks, conditions ?? Conditions.Ideal, isAdvice: false, cancellation);

    /// <summary>The pools from the safest sample up, then the samples alone, by the caller's indices.</summary>
    private static List<RiskPool> Arranged(List<RiskPool> pools, int[] byRank)
    {
        var arranged = pools.ToArray();
        var places = Array.ConvertAll(arranged, pool => pool.Members[0] + (pool.Tree.Size == 1 ? byRank.Length : 0));
        Array.Sort(places, arranged);
        return [.. arranged.Select(pool => pool.Through(byRank))];
    }
}

using PoolCut.Laboratory;
using PoolCut.Numerics;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning.Hierarchies;

/// <summary>The best of all hierarchies, with unequal sub-pools and depths, for any objective.</summary>
internal sealed class HierarchySearch : DesignSearch
{
    public const int MostItems = 4096;
    public const int MostRounds = 10;

    private readonly Dictionary<PoolTree, Contender> known = [];
    private readonly double[][] sensitivity;
    private readonly double[] falseAlarm;
    private readonly int largest;
    private readonly long budget;
    private Branch? latest;
    private double widestGap;

    /// <param name="conditions">The assay, costs, objective and floor.</param>
    /// <param name="cap">The most items in a pool.</param>
    /// <param name="rounds">The most rounds.</param>
    /// <param name="budget">The steps that one search under a floor may take.</param>
    /// <param name="cancellation">Stops the work.</param>
    public HierarchySearch(Conditions conditions, int cap, int rounds, long budget, CancellationToken cancellation)
        : base(HierarchyProcedure.Word, conditions, cancellation)
    {
        (largest, this.budget) = (Math.Min(cap, MostItems), budget);
        if (cap > MostItems || Math.Min(rounds, cap) > MostRounds)
            Doubt = $"Hierarchies were searched up to {MostItems:N0} items and {MostRounds} rounds only, so a larger one may be better.";
        rounds = Math.Min(rounds, MostRounds);
        (sensitivity, falseAlarm) = (new double[rounds][], new double[rounds]);
        for (var round = 0; round < rounds; round++)
        {
            (sensitivity[round], falseAlarm[round]) = (new double[largest + 1], 1 - conditions.Assay.Specificity(round));
            for (var size = 1; size <= largest; size++)
                sensitivity[round][size] = conditions.Assay.Sensitivity(round, size);
        }
    }

    /// <summary>
    /// A ratio is minimised by Dinkelbach's method (1967): with the best ratio so far as the price of the denominator,
    /// the cheapest hierarchy has a lower ratio unless none has.
    /// </summary>
    public override Contender Best(double p)
    {
        var isLinear = Conditions.Objective == Objective.Cost || Conditions.Assay.IsPerfect;
        var floor = (Conditions.MinSensitivity ?? 0) - FloorRounding;
        var (best, price) = (Contender.Nothing, isLinear ? 0 : Evaluation.OneByOne(p, Conditions).Value);
        while (true)
        {
            var search = new FloorSearch(Costs(p, price), floor, latest, budget, Cancellation);
            latest = search.Best;
            var found = latest is null ? Contender.Nothing : ContenderOf(ToTree(latest));
            var improves = found.Beats(best, p);
            best = improves ? found : best;
            if (isLinear || !improves)
            {
                NoteGap(search.Gap);
                return best;
            }

            price = best.At(p);
        }
    }

    /// <summary>The best size under a cap that binds is often a round number just below it, so a wider search decides.</summary>
    public override bool IsOnCap(Design best, double p)
    {
        if (best.N == largest)
            return true;
        var wider = Math.Min(largest * 3 / 2, Conditions.Assay.LargestPool ?? int.MaxValue);
        if (best.N < 0.8 * largest || largest > 256 || wider == largest)
            return best.N >= 0.95 * largest;
        return new HierarchySearch(Conditions, wider, falseAlarm.Length, 0, Cancellation).Best(p).Beats(Enter(best), p);
    }

    public override double HighestSensitivity(double p) => sensitivity[0].Skip(2).Max() * sensitivity[1][1];

    private static PoolTree ToTree(Branch branch) => branch.Size == 1 ? PoolTree.Item : new(branch.Parts().ConvertAll(ToTree));

    private Contender ContenderOf(PoolTree tree) =>
        known.TryGetValue(tree, out var contender) ? contender : known[tree] = Enter(new Design(tree));

    private HierarchyCosts Costs(double p, double price)
    {
        var positive = new double[largest + 1];
        for (var size = 1; size <= largest; size++)
            positive[size] = Real.Any(p, size).Value;

        // A reward that every hierarchy earns in full would only swamp their differences.
        return new(p, sensitivity, falseAlarm, positive, Conditions.HandlingCost)
        {
            FalsePositive = Conditions.FalsePositiveCost + (Conditions.Objective == Objective.PerCorrect ? price : 0),
            Reward = Conditions.Assay.NeverMisses ? 0 : p * (Conditions.FalseNegativeCost + price),
        };
    }

    private void NoteGap(double gap)
    {
        if (gap <= widestGap)
            return;
        widestGap = gap;
        Doubt = "The search of hierarchies under --min-sensitivity ran out of its budget, so it is not exact: another may be better by "
            + $"up to {gap:G2} tests a sample. A lower --max-pool or --max-rounds makes it exact.";
    }
}

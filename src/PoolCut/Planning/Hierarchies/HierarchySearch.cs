using PoolCut.Laboratory;
using PoolCut.Numerics;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning.Hierarchies;

/// <summary>The best of all hierarchies, with unequal sub-pools and depths, for any objective.</summary>
/// <remarks>
/// This class turns the objective into a cost that adds up, <see cref="FloorSearch"/> keeps to the floor on
/// sensitivity, and <see cref="HierarchyTable"/> minimises. <see cref="Branch"/> holds the idea that all three rest on.
/// </remarks>
internal sealed class HierarchySearch : TreeSearch
{
    // The work of one table grows with the rounds and with the square of the items.
    public const int MostItems = 4096;

    private const int SmallestPool = 2;

    /// <summary>The searches are bound by memory, so more threads gain little and would crowd a server.</summary>
    private const int Threads = 2;

    /// <summary>By prevalence, what <see cref="Prepare"/> has found.</summary>
    private readonly Dictionary<double, Contender> prepared = [];

    /// <summary>By round and pool size.</summary>
    private readonly double[][] sensitivity;

    /// <summary>By round.</summary>
    private readonly double[] falseAlarm;

    private readonly long budget;

    /// <summary>The last answer. The next search is at a nearby price or prevalence, so it starts here.</summary>
    private Branch? latest;

    private double widestGap;

    /// <param name="conditions">The assay, costs, objective and floor.</param>
    /// <param name="cap">The most items in a pool.</param>
    /// <param name="rounds">The most rounds.</param>
    /// <param name="budget">The steps that one search under a floor may take.</param>
    /// <param name="cancellation">Stops the work.</param>
    public HierarchySearch(Conditions conditions, int cap, int rounds, long budget, CancellationToken cancellation)
        : base(conditions, cap, MostItems, rounds, cancellation)
    {
        this.budget = budget;
        sensitivity = new double[Rounds][];
        falseAlarm = new double[Rounds];
        for (var round = 0; round < Rounds; round++)
        {
            falseAlarm[round] = 1 - conditions.Assay.Specificity(round);
            sensitivity[round] = new double[Largest + 1];
            for (var size = 1; size <= Largest; size++)
                sensitivity[round][size] = conditions.Assay.Sensitivity(round, size);
        }
    }

    private double Floor => (Conditions.MinSensitivity ?? 0) - SensitivityFloor.SearchAllowance;

    public override Contender Best(double p) => BestUpTo(Largest, p);

    /// <summary>That of the most sensitive first pool, followed by single tests.</summary>
    public override double HighestSensitivity(double p) => sensitivity[0][2..].Max() * sensitivity[1][1];

    /// <summary>
    /// Only a plain cost with no floor is prepared: any other search gains by starting from the last.
    /// </summary>
    public override void Prepare(double[] prevalences)
    {
        if (Conditions.MinSensitivity > 0 || !LeastRatio.IsLinear(Conditions))
            return;

        // Each search starts afresh, so no result depends on the threads or their order.
        var found = new Branch?[prevalences.Length];
        var options = new ParallelOptions { MaxDegreeOfParallelism = Threads, CancellationToken = Cancellation };
        Parallel.For(0, prevalences.Length, options, i =>
        {
            var costs = Costs(LargestThatMayPay(prevalences[i]), prevalences[i], price: 0);
            found[i] = FloorSearch.Find(costs, Floor, start: null, budget, Cancellation).Best;
        });
        foreach (var (p, hierarchy) in prevalences.Zip(found))
            prepared[p] = ContenderOf(ToTree(hierarchy!));
    }

    protected override Contender BestIfPaying(double p) =>
        prepared.GetValueOrDefault(p) ?? BestUpTo(LargestThatMayPay(p), p);

    protected override TreeSearch Under(int otherCap) =>
        new HierarchySearch(Conditions, otherCap, Rounds, budget: 0, Cancellation);

    private static PoolTree ToTree(Branch branch) =>
        branch.Size == 1 ? PoolTree.Item : new(branch.Parts().ConvertAll(ToTree));

    /// <summary>
    /// With a perfect test, a first pool of k items costs one test, and spares at most k when it is clean. So where it
    /// spares less than 1 on average, its sub-pools do better without it: as smaller hierarchies, or as single tests.
    /// </summary>
    private int LargestThatMayPay(double p)
    {
        var items = Largest;
        while (Conditions.Assay.IsPerfect && items > SmallestPool && items * Clean(items) < 1)
            items--;
        return items;

        double Clean(int size) => Conditions.PopulationAt<Real>(p).None(size, knownClean: 0).Value;
    }

    private Contender BestUpTo(int items, double p)
    {
        var lastGap = 0.0;
        var best = LeastRatio.Find(Conditions, p, CheapestAt, objective: contender => contender.At(p));
        NoteGap(lastGap);
        return best;

        Contender CheapestAt(double price)
        {
            (var cheapest, lastGap) = Cheapest(items, p, price);
            return cheapest;
        }
    }

    private (Contender Cheapest, double Gap) Cheapest(int items, double p, double price)
    {
        var start = latest?.Size <= items ? latest : null;
        var (hierarchy, gap) = FloorSearch.Find(Costs(items, p, price), Floor, start, budget, Cancellation);
        latest = hierarchy;
        return (hierarchy is null ? Contender.Nothing : ContenderOf(ToTree(hierarchy)), gap);
    }

    /// <summary>The cost less <paramref name="price"/> times the objective's yield, but for a constant.</summary>
    private HierarchyCosts Costs(int items, double p, double price)
    {
        return new(p, sensitivity, falseAlarm, Conditions.PositiveBySize(p, items), Conditions.HandlingCost)
        {
            FalsePositive = LeastRatio.FalsePositivePrice(Conditions, price),
            Reward = LeastRatio.Reward(Conditions, p, price),
        };
    }

    private void NoteGap(double gap)
    {
        if (gap <= widestGap)
            return;
        widestGap = gap;
        Raise(new FloorSearchCutShort(gap));
    }
}

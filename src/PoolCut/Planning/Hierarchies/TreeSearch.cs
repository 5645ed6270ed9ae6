using PoolCut.Laboratory;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning.Hierarchies;

/// <summary>What every search of all hierarchies shares: its limits, and whether they hold the best one back.</summary>
internal abstract class TreeSearch : DesignSearch
{
    public const int MostRounds = 10;

    /// <summary>Below this share of the cap, the best size is taken to be free of it.</summary>
    private const double NearCap = 0.8;

    /// <summary>Where no wider search is run, the best size is taken to sit on the cap from this share of it.</summary>
    private const double AlmostOnCap = 0.95;

    /// <summary>A wider search takes more than twice the work, which is spent on caps up to this only.</summary>
    private const int LargestCapToWiden = 256;

    private const double Widening = 1.5;

    /// <summary>One contender for each hierarchy, since a map tells contenders apart by reference.</summary>
    private readonly Dictionary<PoolTree, Contender> contenders = [];

    private readonly int allowedRounds;

    /// <param name="conditions">The assay, costs, objective and floor.</param>
    /// <param name="cap">The most items in a pool.</param>
    /// <param name="mostItems">The most that this search can take on.</param>
    /// <param name="rounds">The most rounds.</param>
    /// <param name="cancellation">Stops the work.</param>
    protected TreeSearch(Conditions conditions, int cap, int mostItems, int rounds, CancellationToken cancellation)
        : base(HierarchyProcedure.Word, conditions, cancellation)
    {
        MostItemsSearched = mostItems;
        Largest = Math.Min(cap, mostItems);
        Rounds = Math.Min(rounds, MostRounds);
        allowedRounds = rounds;

        // Each round takes at least one item out of a pool, so a small cap bounds the rounds too.
        if (cap > mostItems || Math.Min(rounds, cap) > MostRounds)
            Raise(new HierarchiesCutShort(mostItems, MostRounds));
    }

    /// <summary>The largest pool that it could search under any cap.</summary>
    public int MostItemsSearched { get; }

    /// <summary>The largest pool that is searched.</summary>
    public int Largest { get; }

    /// <summary>The most rounds that are searched.</summary>
    public int Rounds { get; }

    /// <summary>Under a cap that binds, the best size is often a round number just below it.</summary>
    public override bool IsOnCap(Design best, double p)
    {
        if (best.N == Largest)
            return true;
        if (best.N < NearCap * Largest)
            return false;

        var widerCap = Math.Min((int)(Widening * Largest), Conditions.Assay.LargestPool ?? int.MaxValue);
        if (Largest > LargestCapToWiden || widerCap == Largest)
            return best.N >= AlmostOnCap * Largest;
        return Under(widerCap).Best(p).Beats(Enter(best), p);
    }

    /// <summary>Where stage values set the rounds, a higher limit would add none.</summary>
    public override bool IsOnRoundCap(Design best) =>
        best.Procedure.Pools!.Rounds == allowedRounds && Conditions.Assay.Stages is null;

    /// <summary>The same search under another cap on the pool size.</summary>
    protected abstract TreeSearch Under(int otherCap);

    protected Contender ContenderOf(PoolTree tree)
    {
        if (!contenders.TryGetValue(tree, out var contender))
            contenders[tree] = contender = Enter(new Design(tree));
        return contender;
    }
}

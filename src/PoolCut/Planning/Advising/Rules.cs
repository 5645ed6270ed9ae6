using PoolCut.Laboratory;
using PoolCut.Planning.Hierarchies;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning.Advising;

/// <summary>The five rules of advice (see <see cref="AdviceRule"/>) as they apply to one laboratory.</summary>
internal sealed record Rules
{
    /// <summary>Unless a floor is given, every sample keeps this share of what testing one by one finds.</summary>
    public const double DefaultShareFound = 0.85;

    /// <summary>The rounds that need no justifying.</summary>
    public const int FreeRounds = 2;

    /// <summary>The share of the cost that each further round must cut.</summary>
    public const double LeastCutPerRound = 0.05;

    /// <summary>What a further round may leave of the cost. It is raised past a tie, so an exact cut passes.</summary>
    private const double LeftPerRound = (1 - LeastCutPerRound) * (1 + 2 * Contender.Tie);

    /// <exception cref="PoolCutException">The batch holds no sample.</exception>
    public Rules(SearchScope scope, int? batch, CancellationToken cancellation)
    {
        if (batch < 1)
            throw new PoolCutException(new BatchIsEmpty());
        var given = scope.Conditions;
        Scope = scope;
        Batch = batch;
        Cancellation = cancellation;
        MaxPool = scope.MaxPool;
        Conditions = given with { Assay = given.Assay.WithSinglesAlike() };
        WithoutMisses = given with { Assay = Conditions.Assay.WithoutMisses() };
        Floor = given.MinSensitivity ?? DefaultShareFound * given.Assay.SingleSensitivity;
    }

    /// <summary>The procedures and the limit on rounds.</summary>
    public SearchScope Scope { get; }

    /// <summary>The laboratory's, with the single test's accuracy for every sample that is tested alone.</summary>
    public Conditions Conditions { get; }

    /// <summary>The same if no test missed a positive.</summary>
    public Conditions WithoutMisses { get; }

    /// <summary>The sensitivity that every sample must keep; of several diseases, the lowest floor.</summary>
    public double Floor { get; init; }

    /// <summary>The samples at hand; null if there are enough to fill every pool.</summary>
    public int? Batch { get; init; }

    public int MaxPool { get; init; }

    public CancellationToken Cancellation { get; }

    /// <summary>Testing one by one. It is the design of last resort, so the floor does not bar it.</summary>
    public Contender OneByOne => new(design: null, p => Evaluation.OneByOne(p, Conditions).Value);

    /// <summary>A cost as it competes with that of two rounds: raised by what each further round must cut.</summary>
    public static double Handicapped(double cost, int rounds) =>
        rounds <= FreeRounds ? cost : cost / Math.Pow(LeftPerRound, rounds - FreeRounds);

    /// <summary>Negative where some sample falls short of the floor.</summary>
    public double Margin(Evaluation evaluation)
    {
        var (worst, floor) = Tightest(evaluation);
        return SensitivityFloor.Margin(worst, floor);
    }

    /// <summary>By default, each disease keeps the same share of what its own single test finds.</summary>
    public double FloorOf(int disease) => Conditions.MinSensitivity is null
        ? Floor * (Conditions.Assay.For(disease).SingleSensitivity / Conditions.Assay.SingleSensitivity)
        : Floor;

    /// <summary>The worst sensitivity and its floor: of several diseases, for the one with least to spare.</summary>
    public (double Worst, double Floor) Tightest(Evaluation evaluation) => evaluation.Diseases.Count == 0
        ? (evaluation.WorstSensitivity, Floor)
        : evaluation.Diseases.Select((each, disease) => (each.WorstSensitivity, Floor: FloorOf(disease)))
            .MinBy(each => each.WorstSensitivity - each.Floor);

    /// <summary>Between them they hold every design that the rules allow, in the order in which ties are won.</summary>
    public List<IAdvisableFamily> Families() => [.. Scope.Searches.SelectMany(FamiliesOf)];

    /// <summary>A workload with its value under the rules.</summary>
    /// <param name="workload">The design, with what tests the samples that are left over.</param>
    /// <param name="chargedRounds">The rounds for which it is handicapped; by default, its own.</param>
    public Contender Enter(Workload workload, int? chargedRounds = null)
    {
        return new(workload.Design, ValueAt) { Workload = workload };

        double ValueAt(double p)
        {
            var ranked = workload.Ranked(p);
            return Margin(ranked) < 0
                ? double.PositiveInfinity
                : Handicapped(ranked.Value, chargedRounds ?? ranked.Rounds!.Value);
        }
    }

    private IEnumerable<IAdvisableFamily> FamiliesOf(DesignSearch search)
    {
        if (search is SizeSearch sizes)
            return [new SizeFamily(sizes.Under(MaxPool, Cancellation).Designs, this)];

        // Even splits take a pool of k items down to single ones within 1 + log₂ k rounds, rounded up.
        var trees = (TreeSearch)search;
        var largest = Math.Min(Math.Min(MaxPool, Batch ?? int.MaxValue), trees.MostItemsSearched);
        var possibleRounds = 1 + (int)Math.Ceiling(Math.Log2(largest));
        var mostRounds = Math.Min(trees.Rounds, possibleRounds);
        return Enumerable.Range(FreeRounds, mostRounds - FreeRounds + 1)
            .Select(rounds => new EvenHierarchyFamily(this, largest, rounds));
    }
}

using PoolCut.Laboratory;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>The best way of testing at every prevalence, with the points where it changes solved for.</summary>
public sealed class DesignMap
{
    /// <summary>The highest cap on the pool size that a map takes.</summary>
    public const int MaxPoolLimit = 2048;

    private const long Budget = 4_000_000;

    private DesignMap(SearchScope scope, List<Segment> segments) => (Scope, Segments, Doubts) = (scope, segments, scope.Doubts());

    /// <summary>What was searched.</summary>
    public SearchScope Scope { get; }

    /// <summary>Ascending and contiguous, from 0 to 1.</summary>
    public IReadOnlyList<Segment> Segments { get; }

    /// <summary>A sentence for each part of the search that was not exhaustive.</summary>
    public IReadOnlyList<string> Doubts { get; }

    /// <summary>Maps the best designs.</summary>
    /// <param name="conditions">The assay, limits, costs and objective; ideal if null.</param>
    /// <param name="procedures">Names as on the command line, or <c>all</c>; <see cref="SearchScope.DefaultProcedures"/> if null.</param>
    /// <param name="progress">Told the finished share, from 0 to 1.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="PoolCutException">The question has no meaning, or nothing meets the limits.</exception>
    public static DesignMap Find(
        Conditions? conditions = null,
        IEnumerable<string>? procedures = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        var scope = new SearchScope(conditions ??= Conditions.Ideal, procedures, Budget, cancellation);
        if (scope.MaxPool > MaxPoolLimit)
        {
            throw new PoolCutException(
                $"A map takes pools of at most {MaxPoolLimit:N0} items. Lower --max-pool, or use plan at one prevalence.");
        }

        // Pooling must beat testing one by one by the least saving, so that is what it competes with.
        var isAllowed = DesignSearch.MeetsFloor(Evaluation.OneByOne(0.5, conditions));
        var individual =
            isAllowed ? new(null, p => Evaluation.OneByOne(p, conditions).Value * (1 - (conditions.MinSaving ?? 0))) : Contender.Nothing;
        var reigns = Mapper.Map(individual, scope.Searches, progress, cancellation);
        return reigns.TrueForAll(reign => reign.Holder == Contender.Nothing)
            ? throw scope.FloorOutOfReach(0.5)
            : new(scope, reigns.ConvertAll(reign => new Segment(reign.From, reign.To, reign.Holder.Design)));
    }

    /// <summary>The segment that holds a prevalence; at a switch point, the upper one.</summary>
    public Segment At(double p) => Segments.Last(segment => segment.From <= Evaluation.CheckPrevalence(p));

    /// <summary>What a segment's design, or testing one by one, spends and finds at a prevalence.</summary>
    public Evaluation Evaluate(Segment segment, double p) => segment.Design is { } design
        ? design.Procedure.Evaluate(design.N, Evaluation.CheckPrevalence(p), Scope.Conditions, CancellationToken.None)
        : Evaluation.OneByOne(p, Scope.Conditions);
}

/// <summary>A range of prevalence on which one way of testing is best.</summary>
/// <param name="From">Its lower end.</param>
/// <param name="To">Its upper end.</param>
/// <param name="Design">Null where no pooled design pays.</param>
public sealed record Segment(double From, double To, Design? Design);

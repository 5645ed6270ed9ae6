using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Planning.Advising;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>The best way of testing at every prevalence, with the points where it changes solved for.</summary>
public sealed class DesignMap
{
    /// <summary>The highest cap on the pool size that a map takes.</summary>
    public const int MaxPoolLimit = 2048;

    /// <summary>The same with several diseases, for which each of its hundreds of searches takes longer.</summary>
    private const int MaxPoolLimitForDiseases = 100;

    /// <summary>The steps for one search under a floor: a tenth of a plan's, as a map runs hundreds.</summary>
    private const long Budget = 4_000_000;

    /// <summary>The accuracy of testing one by one is the same at every prevalence.</summary>
    private const double AnyPrevalence = 0.5;

    private DesignMap(SearchScope scope, Evaluation individual, List<Segment> segments)
    {
        Scope = scope;
        Segments = segments;
        IndividualSensitivity = individual.Sensitivity;
        DoubtNotices = scope.Doubts();
        Doubts = [.. DoubtNotices.Select(doubt => doubt.Text)];
    }

    /// <summary>What was searched.</summary>
    public SearchScope Scope { get; }

    /// <summary>Ascending and contiguous, from 0 to 1.</summary>
    public IReadOnlyList<Segment> Segments { get; }

    /// <summary>A sentence for each part of the search that was not exhaustive.</summary>
    public IReadOnlyList<string> Doubts { get; }

    /// <summary>
    /// What to know before acting on the map: savings that come from missed positives, a cap that holds designs back, a
    /// named procedure that is left out, and each of the <see cref="Doubts"/>.
    /// </summary>
    public IReadOnlyList<Notice> Notices => field ??= [.. MapReview.Warnings(this)];

    /// <summary>Detail that changes no decision by itself.</summary>
    internal IReadOnlyList<Notice> Notes => MapReview.Notes(this);

    internal IReadOnlyList<Notice> DoubtNotices { get; }

    /// <summary>Whether the designs are the advised ones, and not the bare optima.</summary>
    internal bool IsAdvised { get; private init; }

    /// <summary>The share of positives that testing one by one finds.</summary>
    internal double IndividualSensitivity { get; }

    /// <summary>The segments on which a pooled design is best.</summary>
    internal IEnumerable<Segment> Pooled => Segments.Where(segment => segment.Design is not null);

    /// <summary>Maps the best designs.</summary>
    /// <param name="conditions">The assay, limits, costs and objective; ideal if null.</param>
    /// <param name="procedures">Names, or <c>all</c>; <see cref="SearchScope.DefaultProcedures"/> if null.</param>
    /// <param name="progress">Told the finished share, from 0 to 1.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="PoolCutException">The question has no meaning, or nothing meets the limits.</exception>
    public static DesignMap Find(
        Conditions? conditions = null,
        IEnumerable<string>? procedures = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default) =>
        Optimal(ScopeOf(conditions ?? Conditions.Ideal, procedures, rows: null, cancellation), progress, cancellation);

    /// <summary>Maps the designs that <see cref="Plan.Advise"/> gives.</summary>
    /// <param name="conditions">The assay, limits, costs and objective; ideal if null.</param>
    /// <param name="procedures">Names, or <c>all</c>; <see cref="SearchScope.DefaultProcedures"/> if null.</param>
    /// <param name="batch">The number of samples at hand; null if there are enough to fill every pool.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="PoolCutException">The question has no meaning.</exception>
    public static DesignMap FindAdvised(
        Conditions? conditions = null,
        IEnumerable<string>? procedures = null,
        int? batch = null,
        CancellationToken cancellation = default) =>
        Advised(ScopeOf(conditions ?? Conditions.Ideal, procedures, rows: null, cancellation), batch, cancellation);

    /// <summary>The segment that holds a prevalence; at a switch point, the upper one.</summary>
    public Segment At(double p) => Segments.Last(segment => segment.From <= Evaluation.CheckPrevalence(p));

    /// <summary>What a segment's design, or testing one by one, spends and finds at a prevalence.</summary>
    public Evaluation Evaluate(Segment segment, double p)
    {
        p = Evaluation.CheckPrevalence(p);
        return segment switch
        {
            { Workload: { } workload } => workload.Evaluate(p),
            { Design: { } design } => design.Procedure.Evaluate(design.N, p, Scope.Conditions, CancellationToken.None),
            _ => Evaluation.OneByOne(p, Scope.Conditions),
        };
    }

    /// <summary>The evaluation that stands for a whole segment.</summary>
    internal Evaluation EvaluateMiddle(Segment segment) => Evaluate(segment, (segment.From + segment.To) / 2);

    /// <summary>The ranges of prevalence, ascending, on which some pooled design is best.</summary>
    internal List<(double From, double To)> PoolingRanges()
    {
        var ranges = new List<(double From, double To)>();
        foreach (var segment in Pooled)
        {
            if (ranges is [.., var last] && last.To == segment.From)
                ranges[^1] = (last.From, segment.To);
            else
                ranges.Add((segment.From, segment.To));
        }

        return ranges;
    }

    /// <summary>As <see cref="Find"/>.</summary>
    internal static DesignMap Optimal(SearchScope scope, IProgress<double>? progress, CancellationToken cancellation)
    {
        var conditions = scope.Conditions;
        var individual = Evaluation.OneByOne(AnyPrevalence, conditions);
        var floor = conditions.MinSensitivity ?? 0;
        var baseline = SensitivityFloor.IsMet(individual) ? Baseline(conditions) : Contender.Nothing;
        var reigns = Mapper.Map(baseline, scope.Searches, progress, cancellation);
        if (reigns.TrueForAll(reign => reign.Holder == Contender.Nothing))
            throw new PoolCutException(new FloorOutOfReach(floor, individual.LeastSensitivity));

        var segments = reigns.ConvertAll(reign => new Segment(reign.From, reign.To, reign.Holder.Design));
        return new(scope, individual, segments);
    }

    /// <summary>As <see cref="FindAdvised"/>.</summary>
    internal static DesignMap Advised(SearchScope scope, int? batch, CancellationToken cancellation)
    {
        var segments = AdvisedSegments.Find(new Rules(scope, batch, cancellation));
        return new(scope, Evaluation.OneByOne(AnyPrevalence, scope.Conditions), segments) { IsAdvised = true };
    }

    internal static SearchScope ScopeOf(
        Conditions conditions, IEnumerable<string>? procedures, int? rows, CancellationToken cancellation)
    {
        var scope = new SearchScope(conditions, procedures, Budget, cancellation, rows);
        var limit = conditions.Diseases is null ? MaxPoolLimit : MaxPoolLimitForDiseases;
        return scope.MaxPool <= limit ? scope : throw new PoolCutException(new CapTooHighForMap(limit));
    }

    /// <summary>Testing one by one, made cheaper by the least saving, since that is what pooling must beat.</summary>
    private static Contender Baseline(Conditions conditions) =>
        new(design: null, p => Evaluation.OneByOne(p, conditions).Value * (1 - (conditions.MinSaving ?? 0)));
}

/// <summary>A range of prevalence on which one way of testing is best.</summary>
/// <param name="From">Its lower end.</param>
/// <param name="To">Its upper end.</param>
/// <param name="Design">Null where no pooled design pays.</param>
public sealed record Segment(double From, double To, Design? Design)
{
    /// <summary>In a map of advised designs, the design as it is run.</summary>
    internal Workload? Workload { get; init; }
}

using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Planning.Advising;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>
/// Whether to pool at one prevalence, and how: the best design of each procedure, against testing one by one.
/// </summary>
public sealed class Plan
{
    /// <summary>The steps for one search of hierarchies under a floor, before it settles for a bound.</summary>
    private const long Budget = 40_000_000;

    /// <summary>A cost per positive found divides by the prevalence. From here up, that is far from overflow.</summary>
    private const double LowestPerDetection = 1e-100;

    private readonly List<Candidate> candidates = [];
    private readonly List<ProcedureLeftOut> tooInsensitive = [];

    private Plan(SearchScope scope, double p, IProgress<double>? progress)
    {
        Scope = scope;
        Individual = Evaluation.OneByOne(p, scope.Conditions);
        foreach (var (index, search) in scope.Searches.Index())
        {
            if (search.Best(p).Design is { } design)
                Rank(search.Propose(design, p));
            else
                tooInsensitive.Add(new(search.Name, new BelowFloor(search.HighestSensitivity(p), Floor)));
            progress?.Report((index + 1.0) / scope.Searches.Count);
        }

        if (candidates.Count == 0 && !SensitivityFloor.IsMet(Individual))
            throw new PoolCutException(new FloorOutOfReach(Floor, Individual.LeastSensitivity));

        TooInsensitive = tooInsensitive.ConvertAll(procedure => procedure.ToExclusion());
        DoubtNotices = scope.Doubts();
        Doubts = [.. DoubtNotices.Select(doubt => doubt.Text)];
    }

    /// <summary>What was searched.</summary>
    public SearchScope Scope { get; }

    /// <summary>Testing one by one on the same terms.</summary>
    public Evaluation Individual { get; }

    /// <summary>
    /// The best design of each procedure, best first. All keep to the limits on pool size, rounds and sensitivity.
    /// </summary>
    public IReadOnlyList<Candidate> Candidates => candidates;

    /// <summary>The procedures with no design that reaches the floor on sensitivity.</summary>
    public IReadOnlyList<Exclusion> TooInsensitive { get; }

    /// <summary>A sentence for each part of the search that was not exhaustive. Empty if the answer is exact.</summary>
    public IReadOnlyList<string> Doubts { get; }

    /// <summary>
    /// What to know before acting on the plan: a saving that comes from missed positives, a cap that holds the best
    /// design back, a named procedure that is left out, and each of the <see cref="Doubts"/>.
    /// </summary>
    public IReadOnlyList<Notice> Notices => field ??= [.. PlanReview.Warnings(this)];

    /// <summary>The best pooled design, even where testing one by one beats it; null if none meets the floor.</summary>
    public Candidate? Best => candidates.FirstOrDefault();

    /// <summary>
    /// Whether <see cref="Best"/> beats testing one by one by the saving asked for, or only pooling is sensitive
    /// enough.
    /// </summary>
    public bool ShouldPool => Best?.PaysUpTo is not null || !SensitivityFloor.IsMet(Individual);

    /// <summary><see cref="ShouldPool"/>, with its cause.</summary>
    internal PlanVerdict Verdict => Best switch
    {
        null => PlanVerdict.NoneSensitiveEnough,
        { SavesOnlyByMissing: true } when ShouldPool => PlanVerdict.PoolSavesOnlyByMissing,
        _ when ShouldPool => PlanVerdict.Pool,
        { IsAhead: true } => PlanVerdict.SavesTooLittle,
        { IsBehind: true } => PlanVerdict.CostsMore,
        _ => PlanVerdict.SavesNothing,
    };

    /// <summary>Detail that changes no decision by itself.</summary>
    internal IReadOnlyList<Notice> Notes => field ??= [.. PlanReview.Notes(this)];

    /// <summary><see cref="TooInsensitive"/>, with typed causes.</summary>
    internal IReadOnlyList<ProcedureLeftOut> LeftOutByFloor => tooInsensitive;

    internal IReadOnlyList<Notice> DoubtNotices { get; }

    private double Floor => Scope.Conditions.MinSensitivity ?? 0;

    /// <summary>Finds the best designs at a prevalence.</summary>
    /// <param name="p">The chance that an item is positive.</param>
    /// <param name="conditions">The assay, limits, costs and objective; ideal if null.</param>
    /// <param name="procedures">Names, or <c>all</c>; <see cref="SearchScope.DefaultProcedures"/> if null.</param>
    /// <param name="progress">Told the finished share, from 0 to 1.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="PoolCutException">The question has no meaning, or nothing meets the limits.</exception>
    public static Plan Find(
        double p,
        Conditions? conditions = null,
        IEnumerable<string>? procedures = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default) =>
        FindWithRows(p, conditions ?? Conditions.Ideal, procedures, rows: null, progress, cancellation);

    /// <summary>Chooses the design that a laboratory should run, which need not be <see cref="Best"/>.</summary>
    /// <param name="batch">The number of samples at hand; null if there are enough to fill every pool.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="PoolCutException">The batch holds no sample.</exception>
    public Advice Advise(int? batch = null, CancellationToken cancellation = default) =>
        new(this, new Rules(Scope, batch, cancellation));

    /// <summary>As <see cref="Find"/>, with the rows of a rectangular array fixed if they are given.</summary>
    internal static Plan FindWithRows(
        double p,
        Conditions conditions,
        IEnumerable<string>? procedures,
        int? rows,
        IProgress<double>? progress,
        CancellationToken cancellation)
    {
        p = Evaluation.CheckPrevalence(p);
        if (conditions.Objective == Objective.PerDetection && p < LowestPerDetection)
            throw new PoolCutException(new NoPositivesToFind());
        return new(new SearchScope(conditions, procedures, Budget, cancellation, rows), p, progress);
    }

    /// <summary>Puts a candidate before the first that it beats, so that it loses a tie to those before it.</summary>
    private void Rank(Candidate candidate)
    {
        var place = candidates.FindIndex(other => Contender.Beats(candidate.Evaluation.Value, other.Evaluation.Value));
        candidates.Insert(place < 0 ? candidates.Count : place, candidate);
    }
}

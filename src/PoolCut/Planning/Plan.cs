using PoolCut.Laboratory;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>Whether to pool at one prevalence, and how: the best design of each procedure, against testing one by one.</summary>
public sealed class Plan
{
    private const long Budget = 40_000_000;

    private Plan(SearchScope scope, double p, IProgress<double>? progress, CancellationToken cancellation)
    {
        (Scope, Individual) = (scope, Evaluation.OneByOne(p, scope.Conditions));
        var (candidates, insensitive) = (new List<Candidate>(), new List<Exclusion>());
        foreach (var search in scope.Searches)
        {
            if (search.Best(p).Design is { } design)
            {
                var candidate = new Candidate(design, search, p, cancellation);
                var place = candidates.FindIndex(other => Contender.Beats(candidate.Evaluation.Value, other.Evaluation.Value));
                candidates.Insert(place < 0 ? candidates.Count : place, candidate);
            }
            else
            {
                var highest = search.HighestSensitivity(p);
                insensitive.Add(
                    new(search.Name, $"Its best sensitivity is {highest:G6}, below --min-sensitivity {scope.Conditions.MinSensitivity}."));
            }

            progress?.Report((double)(candidates.Count + insensitive.Count) / scope.Searches.Count);
        }

        if (candidates.Count == 0 && !IndividualMeetsFloor)
            throw scope.FloorOutOfReach(p);
        (Candidates, TooInsensitive, Doubts) = (candidates, insensitive, scope.Doubts());
    }

    /// <summary>What was searched.</summary>
    public SearchScope Scope { get; }

    /// <summary>Testing one by one on the same terms.</summary>
    public Evaluation Individual { get; }

    /// <summary>The best design of each procedure, best first. All keep to the limits on pool size, rounds and sensitivity.</summary>
    public IReadOnlyList<Candidate> Candidates { get; }

    /// <summary>The procedures with no design that reaches the floor on sensitivity.</summary>
    public IReadOnlyList<Exclusion> TooInsensitive { get; }

    /// <summary>A sentence for each part of the search that was not exhaustive. Empty if the answer is exact.</summary>
    public IReadOnlyList<string> Doubts { get; }

    /// <summary>The best pooled design, even where testing one by one beats it; null if none is sensitive enough.</summary>
    public Candidate? Best => Candidates.Count > 0 ? Candidates[0] : null;

    /// <summary>Whether <see cref="Best"/> beats testing one by one by the saving asked for, or only pooling is sensitive enough.</summary>
    public bool ShouldPool => Best?.PaysUpTo is not null || !IndividualMeetsFloor;

    private bool IndividualMeetsFloor => DesignSearch.MeetsFloor(Individual);

    /// <summary>Finds the best designs at a prevalence.</summary>
    /// <param name="p">The chance that an item is positive.</param>
    /// <param name="conditions">The assay, limits, costs and objective; ideal if null.</param>
    /// <param name="procedures">Names as on the command line, or <c>all</c>; <see cref="SearchScope.DefaultProcedures"/> if null.</param>
    /// <param name="progress">Told the finished share, from 0 to 1.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="PoolCutException">The question has no meaning, or nothing meets the limits.</exception>
    public static Plan Find(
        double p,
        Conditions? conditions = null,
        IEnumerable<string>? procedures = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        conditions ??= Conditions.Ideal;
        p = Evaluation.CheckPrevalence(p);
        if (conditions.Objective == Objective.PerDetection && p < 1e-100)
        {
            throw new PoolCutException(
                "With no positives to find, there is no cost per positive found. Give a higher prevalence, or another objective.");
        }

        return new(new SearchScope(conditions, procedures, Budget, cancellation), p, progress, cancellation);
    }
}

using PoolCut.Laboratory;
using PoolCut.Planning.Hierarchies;
using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>The designs that a plan or a map chose from.</summary>
public sealed class SearchScope
{
    /// <summary>The most items in a pool where the conditions set no cap.</summary>
    public const int DefaultMaxPool = 64;

    /// <summary>The most rounds of a hierarchy where neither a limit nor stage values set them.</summary>
    public const int DefaultRounds = 6;

    /// <exception cref="PoolCutException">A name is unknown, or none of the procedures can run under the conditions.</exception>
    internal SearchScope(Conditions conditions, IEnumerable<string>? procedures, long budget, CancellationToken cancellation)
    {
        Conditions = conditions;
        MaxPool = Math.Min(conditions.MaxPool ?? DefaultMaxPool, conditions.Assay.LargestPool ?? int.MaxValue);
        HierarchyRounds =
            Math.Min(conditions.MaxRounds ?? conditions.Assay.Stages ?? DefaultRounds, conditions.Assay.Stages ?? int.MaxValue);
        if (MaxPool < 2)
            throw new PoolCutException("Diluted even to a pool of 2, this test is no better than chance. Check the dilution table.");

        var excluded = new List<Exclusion>();
        foreach (var name in (procedures ?? DefaultProcedures).SelectMany(Canonical).Distinct())
        {
            try
            {
                Searches.Add(name == HierarchyProcedure.Word
                    ? new HierarchySearch(conditions, MaxPool, HierarchyRounds, budget, cancellation)
                    : new SizeSearch(Procedure.Named(name), conditions, MaxPool, cancellation));
            }
            catch (PoolCutException refusal)
            {
                excluded.Add(new(name, refusal.Message));
            }
        }

        // The simpler procedure wins a tie: a hierarchy of two rounds is Dorfman's design.
        Searches.Sort((a, b) => Array.IndexOf(All, a.Name).CompareTo(Array.IndexOf(All, b.Name)));
        (Procedures, Excluded) = (Searches.ConvertAll(search => search.Name), excluded);
        if (Searches.Count == 0)
        {
            throw new PoolCutException(
                excluded is [var first, ..] ? $"No {first.Procedure} design can run. {first.Reason}" : "Name a procedure.");
        }
    }

    /// <summary>The procedures compared unless others are named: those whose rounds do not grow with the pool.</summary>
    public static IReadOnlyList<string> DefaultProcedures { get; } = ["dorfman", "square-array", "master-array", HierarchyProcedure.Word];

    /// <summary>The assay, limits, costs and objective.</summary>
    public Conditions Conditions { get; }

    /// <summary>The names of the procedures that were searched.</summary>
    public IReadOnlyList<string> Procedures { get; }

    /// <summary>The procedures that cannot run under the conditions.</summary>
    public IReadOnlyList<Exclusion> Excluded { get; }

    /// <summary>The cap on the pool size: the conditions' or the default, or the end of the dilution curve if that is lower.</summary>
    public int MaxPool { get; }

    /// <summary>The most rounds that a hierarchy was allowed.</summary>
    public int HierarchyRounds { get; }

    internal List<DesignSearch> Searches { get; } = [];

    private static string[] All { get; } =
        ["dorfman", "square-array", "modified-dorfman", "master-array", "halving", HierarchyProcedure.Word, "sterrett", "pairwise",
        "nested"];

    internal List<string> Doubts() => [.. Searches.Select(search => search.Doubt).OfType<string>()];

    /// <summary>The refusal of a floor that not even testing one by one meets.</summary>
    internal PoolCutException FloorOutOfReach(double p) => new(
        $"Nothing meets --min-sensitivity {Conditions.MinSensitivity}: with this assay, even testing one by one finds only "
        + $"{Evaluation.OneByOne(p, Conditions).Sensitivity:G6} of the positives. Lower the floor.");

    private static string[] Canonical(string name) => name.Trim().ToLowerInvariant() switch
    {
        "all" => All,
        HierarchyProcedure.Word => [HierarchyProcedure.Word],
        _ => [Procedure.Named(name).Name],
    };
}

/// <summary>A procedure that offers no design, and why.</summary>
/// <param name="Procedure">Its name.</param>
/// <param name="Reason">A whole sentence.</param>
public sealed record Exclusion(string Procedure, string Reason);

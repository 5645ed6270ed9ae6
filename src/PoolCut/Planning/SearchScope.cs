using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Planning.Hierarchies;
using PoolCut.Planning.Multiplex;
using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>The designs that a plan or a map chose from.</summary>
public sealed class SearchScope
{
    /// <summary>The most items in a pool where the conditions set no cap.</summary>
    public const int DefaultMaxPool = 64;

    /// <summary>The most rounds of a hierarchy where neither a limit nor stage values set them.</summary>
    public const int DefaultRounds = 6;

    /// <summary>The name that stands for every procedure.</summary>
    internal const string All = "all";

    private const int SmallestPool = 2;

    /// <param name="conditions">The assay, limits, costs and objective.</param>
    /// <param name="procedures">Their names; null for the default.</param>
    /// <param name="budget">The steps that one search of hierarchies under a floor may take.</param>
    /// <param name="cancellation">Stops the searches.</param>
    /// <param name="rows">The rows of a rectangular array; null to search both of its sides.</param>
    /// <exception cref="PoolCutException">A name is unknown, or none of the procedures can run.</exception>
    internal SearchScope(
        Conditions conditions,
        IEnumerable<string>? procedures,
        long budget,
        CancellationToken cancellation,
        int? rows = null)
    {
        conditions.Check();
        var assay = conditions.Assay;
        Conditions = conditions;
        IsNamed = procedures is not null;
        MaxPool = Math.Min(conditions.MaxPool ?? DefaultMaxPool, assay.LargestPool ?? int.MaxValue);
        HierarchyRounds = Math.Min(conditions.MaxRounds ?? assay.Stages ?? DefaultRounds, assay.Stages ?? int.MaxValue);
        if (MaxPool < SmallestPool)
            throw new PoolCutException(new NoPoolBeatsChance());

        var names = (procedures ?? DefaultProcedures).SelectMany(FullNames).Distinct().ToList();
        if (rows is not null && !names.Contains(ArrayProcedure.RectangleWord))
            throw new PoolCutException(new RowsWithoutRectangle());

        var searches = new List<DesignSearch>();
        var leftOut = new List<ProcedureLeftOut>();
        foreach (var name in names)
        {
            try
            {
                searches.Add(Search(name, rows, budget, cancellation));
            }
            catch (PoolCutException exception)
            {
                leftOut.Add(new(name, exception.Refusal));
            }
        }

        if (searches.Count == 0)
            throw new PoolCutException(leftOut is [var first, ..] ? new NoDesignCanRun(first) : new NoProcedureNamed());

        // The simpler procedure wins a tie: a hierarchy of two rounds is Dorfman's design.
        Searches = [.. searches.OrderBy(search => Catalogue.Find(search.Name).Complexity)];
        Procedures = [.. Searches.Select(search => search.Name)];
        LeftOut = leftOut;
        Excluded = leftOut.ConvertAll(procedure => procedure.ToExclusion());
    }

    /// <summary>The procedures compared unless others are named: their rounds do not grow with the pool.</summary>
    public static IReadOnlyList<string> DefaultProcedures { get; } = Catalogue.ComparedByDefault;

    /// <summary>The assay, limits, costs and objective.</summary>
    public Conditions Conditions { get; }

    /// <summary>The names of the procedures that were searched.</summary>
    public IReadOnlyList<string> Procedures { get; }

    /// <summary>The procedures that cannot run under the conditions.</summary>
    public IReadOnlyList<Exclusion> Excluded { get; }

    /// <summary>
    /// The cap on the pool size: the conditions' or the default, or the end of the dilution curve if that is lower.
    /// </summary>
    public int MaxPool { get; }

    /// <summary>The most rounds that a hierarchy was allowed.</summary>
    public int HierarchyRounds { get; }

    /// <summary>Whether the user chose the procedures, so that leaving one out deserves a warning.</summary>
    internal bool IsNamed { get; }

    /// <summary>Whether <see cref="MaxPool"/> is the largest pool that the dilution curve allows.</summary>
    internal bool IsCappedByDilution => MaxPool == Conditions.Assay.LargestPool;

    /// <summary>One for each procedure, in the order in which they win ties.</summary>
    internal IReadOnlyList<DesignSearch> Searches { get; }

    /// <summary><see cref="Excluded"/>, with typed causes.</summary>
    internal IReadOnlyList<ProcedureLeftOut> LeftOut { get; }

    /// <summary>What the searches have left unexamined so far.</summary>
    internal List<Notice> Doubts() => [.. Searches.SelectMany(search => search.Doubts)];

    private static string[] FullNames(string name) => name.Trim().Equals(All, StringComparison.OrdinalIgnoreCase)
        ? Catalogue.SimplestFirst
        : [Catalogue.Find(name).Name];

    private DesignSearch Search(string name, int? rows, long budget, CancellationToken cancellation)
    {
        if (name == HierarchyProcedure.Word)
        {
            return Conditions.Diseases is null
                ? new HierarchySearch(Conditions, MaxPool, HierarchyRounds, budget, cancellation)
                : new MultiplexSearch(Conditions, MaxPool, HierarchyRounds, budget, cancellation);
        }

        if (name != ArrayProcedure.RectangleWord)
            return new SizeSearch(Procedure.Named(name), Conditions, MaxPool, cancellation);
        return rows is { } given
            ? new SizeSearch(Procedure.RectangularArray(given), Conditions, MaxPool, cancellation)
            : new RectangleSearch(Conditions, MaxPool, cancellation);
    }
}

/// <summary>A procedure that offers no design, and why.</summary>
/// <param name="Procedure">Its name.</param>
/// <param name="Reason">A whole sentence.</param>
public sealed record Exclusion(string Procedure, string Reason);

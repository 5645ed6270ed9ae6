using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Numerics;
using PoolCut.Procedures;

namespace PoolCut.CutPoints;

/// <summary>How far several prevalences can rise by one factor before a procedure stops paying.</summary>
/// <remarks>
/// The solver runs as ever, with the <see cref="Diseases.Level"/> for p. Where it stops at Ungar's bound, the chance
/// of any disease is at or past that bound too.
/// </remarks>
public sealed class DiseaseCutPoints
{
    private readonly CutPointAnalysis analysis;

    private DiseaseCutPoints(CutPointAnalysis analysis, Diseases byLevel)
    {
        this.analysis = analysis;
        Continuous = analysis.Continuous is { } real ? new(real, byLevel) : null;
        Discrete = analysis.Discrete is { } whole ? new(whole, byLevel) : null;
    }

    /// <summary>What is known: that there is a cut-point, that there is none and why, or neither.</summary>
    public CutPointOutcome Outcome => analysis.Outcome;

    /// <summary>Over real sizes; null where none was found, and a notice then says why.</summary>
    public DiseaseCutPoint? Continuous { get; }

    /// <summary>Over whole sizes; null where none was found, and a notice then says why.</summary>
    public DiseaseCutPoint? Discrete { get; }

    /// <summary>Whether there is a cut-point, and each that there is has been proved for all sizes.</summary>
    public bool IsProved => analysis.IsProved;

    /// <summary>What is missing or unproved.</summary>
    public IReadOnlyList<Notice> Notices => analysis.Notices;

    /// <summary>Proves the cut-points, with the guarantees of <see cref="CutPointSolver"/>.</summary>
    /// <param name="procedure">Dorfman's, or a hierarchy.</param>
    /// <param name="conditions">They must hold <see cref="Conditions.Diseases"/>.</param>
    /// <param name="minN">The least size; by default the procedure's own.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="PoolCutException">No disease is present, or the conditions do not apply.</exception>
    public static DiseaseCutPoints Solve(
        Procedure procedure, Conditions conditions, double? minN = null, CancellationToken cancellation = default)
    {
        if (conditions.Diseases is not { Prevalence: > 0 } diseases)
            throw new PoolCutException(new NoDiseaseToRaise());
        var byLevel = diseases.ByLevel();
        var problem = new Problem(procedure, conditions with { Diseases = byLevel }, minN, new Work(cancellation));
        return new(CutPointSolver.SolveWithoutAssumptions(problem), byLevel);
    }

    private sealed record NoDiseaseToRaise() : Notice("no-disease-to-raise")
    {
        public override string Wording(Terms terms) =>
            "The prevalences rise by one factor, so at least one of the diseases must have a prevalence above 0.";
    }
}

/// <summary>The point above which no size pays, as several prevalences rise by one factor.</summary>
public sealed class DiseaseCutPoint
{
    internal DiseaseCutPoint(CutPoint byLevel, Diseases diseases)
    {
        ByLevel = byLevel;
        var mix = diseases.At(Expr.P);
        Factor = At(Expr.P / diseases.GivenLevel<Expr>());
        Prevalence = At(Expr.One - mix.None(set: diseases.States - 1, items: 1));
        Prevalences = [.. Enumerable.Range(0, diseases.Count).Select(disease => At(mix.Prevalence(disease)))];

        // Each of these rises with the level, so the ends of one enclosure give those of the other.
        Enclosed At(Expr quantity)
        {
            var tape = new Tape(wholeN: true, new Work());
            var slot = tape.Add(quantity);
            Interval Enclose(double level) => tape.Enclose(slot, Interval.One, Interval.Point(level));

            // Adding 0 turns a negative zero into a plain one.
            return new(Enclose(byLevel.Value).Mid, Enclose(byLevel.Lower).Lo, Enclose(byLevel.Upper).Hi + 0.0);
        }
    }

    /// <summary>By how much every prevalence can be multiplied. Below 1, pooling does not pay as they are.</summary>
    public Enclosed Factor { get; }

    /// <summary>The chance that an item then has any disease.</summary>
    public Enclosed Prevalence { get; }

    /// <summary>Each disease's own prevalence there.</summary>
    public IReadOnlyList<Enclosed> Prevalences { get; }

    /// <summary>As <see cref="CutPoint.N"/>.</summary>
    public double? N => ByLevel.N;

    /// <summary>Where it lies among the sizes.</summary>
    public CutPointLocation Location => ByLevel.Location;

    /// <summary>How much of the enclosures is proved.</summary>
    public ProofStatus Status => ByLevel.Status;

    internal CutPoint ByLevel { get; }
}

/// <summary>A number with bounds that hold it, as far as its status says.</summary>
/// <param name="Value">The best floating-point value.</param>
/// <param name="Lower">At most the true value.</param>
/// <param name="Upper">At least the true value.</param>
public sealed record Enclosed(double Value, double Lower, double Upper);

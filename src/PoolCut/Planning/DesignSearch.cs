using PoolCut.Laboratory;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>Finds one procedure's best design at any prevalence, within the limits on pool size, rounds and sensitivity.</summary>
internal abstract class DesignSearch(string name, Conditions conditions, CancellationToken cancellation)
{
    /// <summary>A floor that is met exactly must not be missed through the rounding of a long sum.</summary>
    protected const double FloorRounding = 1e-12;

    public string Name => name;

    /// <summary>A sentence, once some design that the limits allow has gone unexamined.</summary>
    public string? Doubt { get; protected set; }

    protected Conditions Conditions => conditions;

    protected CancellationToken Cancellation => cancellation;

    public static bool MeetsFloor(Evaluation evaluation) => Margin(evaluation) >= 0;

    /// <summary><see cref="Contender.Nothing"/> if no design is sensitive enough.</summary>
    public abstract Contender Best(double p);

    /// <summary>For each design that may meet the floor at some prevalences only, a function that is negative where it fails.</summary>
    public virtual IEnumerable<Func<double, double>> Margins() => [];

    /// <summary>Whether the cap on the pool size holds the best design back.</summary>
    public abstract bool IsOnCap(Design best, double p);

    /// <summary>The most that any design finds, as a share of the positives.</summary>
    public abstract double HighestSensitivity(double p);

    /// <summary>As <see cref="Design.Evaluate"/>, but a hierarchy may end before the stage values do.</summary>
    public Evaluation Evaluate(Design design, double p) => design.Procedure.Evaluate(design.N, p, conditions, cancellation);

    protected static double Margin(Evaluation evaluation) =>
        evaluation.Sensitivity + 2 * FloorRounding - (evaluation.Conditions.MinSensitivity ?? 0);

    protected Contender Enter(Design design) =>
        new(design, p => Evaluate(design, p) is var evaluation && MeetsFloor(evaluation) ? evaluation.Value : double.PositiveInfinity);
}

using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>
/// What a procedure spends and finds. A built-in procedure has a <see cref="RateModel"/>; only a user's formula and
/// the best nested procedure, whose rates cannot be written out, derive from this class directly.
/// </summary>
internal abstract class Model
{
    /// <summary>Why the rates have no meaning between whole n; null if they have one.</summary>
    public Notice? DiscreteReason { get; init; }

    /// <summary>The largest n that a search tries. It is lower where one evaluation takes longer as n grows.</summary>
    public int LargestSearchedN { get; init; } = 20_000;

    /// <summary>Whether it is the best of a whole class of procedures, and so a yardstick for the others.</summary>
    public bool IsYardstick { get; init; }

    /// <summary>Whether a test's errors are written into it, so that it errs whatever the conditions say.</summary>
    public bool HoldsErrors { get; init; }

    /// <summary>Whether it holds for the items of a first pool that are correlated.</summary>
    public bool TakesCorrelation { get; init; }

    /// <summary>The rates of one size at one prevalence.</summary>
    public abstract Rates<Real> Numbers(int n, double p, Conditions conditions);

    /// <summary>The rates in n and p; null where no single expression covers every n.</summary>
    public abstract Rates<Expr>? Formula(Conditions conditions);

    /// <summary>What the cut-point solver is handed for the procedure that has this model.</summary>
    public abstract SavingModel Saving(Procedure procedure, Conditions conditions);

    /// <summary>Refuses conditions that the model cannot take into account.</summary>
    public virtual void Check(Conditions conditions)
    {
    }

    public virtual Evaluation Evaluate(
        Shape shape, int n, double p, Conditions conditions, CancellationToken cancellation)
    {
        var assay = conditions.Assay;
        var rates = Numbers(n, p, conditions);
        return new(rates, p, conditions, shape.Items(n), (int?)shape.Rounds(n), shape.LargestPool(n))
        {
            WorstPlace = assay.NeverMisses ? null : disease => WorstSensitivity(n, p, conditions, disease),
            Unexplained = assay.IsPerfect ? null : () => UnexplainedPools(n, p, conditions),
        };
    }

    /// <summary>The objective of one size as a multiple of testing one by one, fast enough to scan over p.</summary>
    public virtual Func<double, double> RatioAt(int n, Conditions conditions) =>
        p => conditions.Ratio(Numbers(n, p, conditions), p).Value;

    /// <summary>A design that pays at just the same prevalences and is quicker to scan; by default, itself.</summary>
    public virtual Design PaysLike(Design design) => design;

    /// <summary>The sensitivity of the worst place in a cohort; null where all places are alike.</summary>
    protected virtual double? WorstSensitivity(int n, double p, Conditions conditions, int disease) =>
        WorstSensitivity(n, p, conditions.Assay);

    /// <summary>The same for one disease.</summary>
    protected virtual double? WorstSensitivity(int n, double p, Assay assay) => null;

    /// <summary>
    /// Per item, the positive pools whose retests all read negative, and that nothing is inferred from.
    /// </summary>
    protected virtual double UnexplainedPools(int n, double p, Conditions conditions) =>
        Clusters.Mean(risk => UnexplainedPools(n, risk, conditions.Assay), p, conditions.Correlation);

    /// <summary>The same for independent items and one disease.</summary>
    protected virtual double UnexplainedPools(int n, double p, Assay assay) => 0;
}

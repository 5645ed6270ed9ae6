using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>
/// Finds one procedure's best design at any prevalence, within the limits on pool size, rounds and sensitivity.
/// </summary>
internal abstract class DesignSearch(string name, Conditions conditions, CancellationToken cancellation) : IFamily
{
    private readonly List<Notice> doubts = [];

    /// <summary>The procedure's name.</summary>
    public string Name => name;

    /// <summary>Empty until some design that the limits allow has gone unexamined.</summary>
    public IReadOnlyList<Notice> Doubts => doubts;

    protected Conditions Conditions => conditions;

    protected CancellationToken Cancellation => cancellation;

    /// <summary><see cref="Contender.Nothing"/> if no design is sensitive enough.</summary>
    public abstract Contender Best(double p);

    /// <summary>A map has no use for a best design that loses to testing one by one.</summary>
    Contender IFamily.Best(double p) => BestIfPaying(p);

    public virtual IEnumerable<FloorMargin> FloorMargins() => [];

    public virtual void Prepare(double[] prevalences)
    {
    }

    /// <summary>Whether the cap on the pool size holds the best design back.</summary>
    public abstract bool IsOnCap(Design best, double p);

    /// <summary>Whether the procedure could use more rounds, and the best design uses all that are allowed.</summary>
    public abstract bool IsOnRoundCap(Design best);

    /// <summary>The most that any design finds, as a share of the positives.</summary>
    public abstract double HighestSensitivity(double p);

    /// <summary>The best design, with how it fares.</summary>
    public Candidate Propose(Design best, double p)
    {
        var evaluation = Evaluate(best, p);
        var outlook = new PayingOutlook(PayingRanges(best), at => Evaluate(best, at));
        return new(best, evaluation, outlook, MissedPositives.TestsSaved(best, evaluation))
        {
            IsOnCap = IsOnCap(best, p),
            IsOnRoundCap = IsOnRoundCap(best),
        };
    }

    /// <summary>As <see cref="Design.Evaluate"/>, but a hierarchy may end before the stage values do.</summary>
    public Evaluation Evaluate(Design design, double p) =>
        design.Procedure.Evaluate(design.N, p, conditions, cancellation);

    /// <summary>As <see cref="Design.PayingRanges"/>, with the same freedom as <see cref="Evaluate"/>.</summary>
    public IReadOnlyList<(double From, double To)> PayingRanges(Design design) => design.Procedure.Pools is null
        ? design.PayingRanges(conditions, cancellation)
        : BreakEvenSearch.Ranges(design, conditions, cancellation);

    /// <summary>Notes a doubt, in place of an earlier one of its kind.</summary>
    protected void Raise(Notice doubt)
    {
        doubts.RemoveAll(earlier => earlier.Code == doubt.Code);
        doubts.Add(doubt);
    }

    /// <summary>As <see cref="Best"/> wherever that beats testing one by one; elsewhere, any design.</summary>
    protected virtual Contender BestIfPaying(double p) => Best(p);

    /// <summary>The design with the value by which it is ranked.</summary>
    protected Contender Enter(Design design) => new(design, p =>
    {
        var evaluation = Evaluate(design, p);
        return SensitivityFloor.IsMet(evaluation) ? evaluation.Value : double.PositiveInfinity;
    });
}

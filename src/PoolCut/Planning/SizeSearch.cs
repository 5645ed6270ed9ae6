using PoolCut.Laboratory;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>Tries every n of a procedure: with errors and costs, the objective can have several minima.</summary>
internal class SizeSearch : DesignSearch
{
    /// <summary>By ascending n, so that the smaller design wins a tie.</summary>
    private readonly List<Contender> contenders = [];

    private readonly Procedure procedure;

    /// <summary>The largest n, if it is the cap on the pool size that rules out the next.</summary>
    private readonly int? lastUnderCap;

    /// <exception cref="PoolCutException">No design of the procedure can run under the conditions.</exception>
    public SizeSearch(Procedure procedure, Conditions conditions, int cap, CancellationToken cancellation)
        : base(procedure.Name, conditions, cancellation)
    {
        this.procedure = procedure;
        var (first, last) = RangeOfN(procedure);
        CheckSmallest(procedure, first, cap);
        for (var n = first; n <= last && !TakesTooManyRounds(procedure, n); n++)
        {
            // Comparing n with the cap bounds the queue of pairwise testing, whose pools stay at two.
            if (Math.Max(n, procedure.Shape.LargestPool(n)) > cap)
            {
                lastUnderCap = n - 1;
                break;
            }

            if (n > procedure.Model.LargestSearchedN)
            {
                Raise(new SizesCutShort(Name, LargestN: n - 1));
                break;
            }

            Add(new Design(procedure, n));
        }
    }

    /// <summary>Every design that the limits allow, by ascending n.</summary>
    public IEnumerable<Design> Designs => contenders.Select(contender => contender.Design!);

    public override Contender Best(double p) => Contender.Best(contenders, p, Cancellation);

    public override IEnumerable<FloorMargin> FloorMargins()
    {
        var floorMayBind = Conditions.MinSensitivity > 0 && !Conditions.Assay.NeverMisses;
        return floorMayBind ? contenders.Select(MarginOf) : [];

        FloorMargin MarginOf(Contender contender) =>
            new(contender, p => SensitivityFloor.Margin(Evaluate(contender.Design!, p)));
    }

    public override bool IsOnCap(Design best, double p) => best.N == lastUnderCap;

    public override bool IsOnRoundCap(Design best) => TakesTooManyRounds(best.Procedure, best.N + 1);

    public override double HighestSensitivity(double p) =>
        Designs.Max(design => Evaluate(design, p).LeastSensitivity);

    /// <summary>The same search under another cap on the pool size.</summary>
    public virtual SizeSearch Under(int otherCap, CancellationToken cancellation) =>
        new(procedure, Conditions, otherCap, cancellation);

    protected void Add(Design design) => contenders.Add(Enter(design));

    private (int First, int Last) RangeOfN(Procedure procedure)
    {
        var shape = procedure.Shape;
        if (shape.OnlyN(Conditions.Assay) is not { } only)
            return (shape.SmallestN, shape.LargestN);

        // If no design is that large, the largest is checked, and refuses the stage values in its own words.
        var n = Math.Min(only, shape.LargestN);
        return (n, n);
    }

    /// <summary>Pools and rounds never shrink as n grows, so if the smallest design cannot run, none can.</summary>
    private void CheckSmallest(Procedure procedure, int n, int cap)
    {
        if (procedure == Procedure.Nested && Conditions.MaxRounds is not null)
            throw new PoolCutException(new NestedIgnoresRounds());
        procedure.Check(n, Conditions);
        if (procedure.Shape.LargestPool(n) > cap)
            throw new PoolCutException(new SmallestPoolAboveCap(procedure.Shape.LargestPool(n), cap));
        if (procedure.Shape.Rounds(n) is { } rounds && Conditions.MaxRounds is { } most && rounds > most)
            throw new PoolCutException(new FewestRoundsAboveCap(rounds, most));
    }

    private bool TakesTooManyRounds(Procedure procedure, int n) => procedure.Shape.Rounds(n) > Conditions.MaxRounds;
}

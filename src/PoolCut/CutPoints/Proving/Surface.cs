using PoolCut.Formulas;
using PoolCut.Formulas.Tails;
using PoolCut.Numerics;

namespace PoolCut.CutPoints.Proving;

/// <summary>
/// A function of n and p whose sign is in question: one formula, or one formula in p for each whole n. A formula is kept
/// both as written and multiplied out, since either may give the tighter enclosure.
/// </summary>
internal sealed class Surface
{
    private const int MostKeptNodes = 120_000;
    private const int StepsPerNode = 20;
    private const int ExpansionSteps = 400_000;

    private readonly Func<double, Expr>? member;
    private readonly Dictionary<double, Surface> members = [];
    private readonly bool expand;
    private readonly Work work;
    private int keptNodes;
    private Form? written;
    private Form? expanded;
    private Expr? expansion;
    private (Expr Top, Expr Bottom)? fraction;

    /// <param name="formula">The function.</param>
    /// <param name="wholeN">Whether it has a meaning at whole n only.</param>
    /// <param name="work">Charged for everything done with it.</param>
    /// <param name="expand">Whether it may be multiplied out. That needs n &gt; 0, and hides poles, which must be ruled out apart.</param>
    public Surface(Expr formula, bool wholeN, Work work, bool expand = true)
    {
        (Formula, WholeN, this.work, this.expand) = (WithConstantsGathered(formula), wholeN, work, expand);

        // An enclosure of 0.1 × 10 lies on both sides of 1. Putting each whole n into the formula makes such floors exact.
        if (wholeN && formula.Nodes().Exists(node => node is { Op: Op.Floor, HasN: true }))
            member = n => formula.WithN(Expr.Constant(Rational.Exactly(n)));
    }

    public Surface(Func<int, Expr> member, Work work) => (this.member, WholeN, this.work) = (n => member((int)n), true, work);

    /// <summary>The formula, unless there is one for each n.</summary>
    public Expr? Formula { get; }

    public bool WholeN { get; }

    /// <summary>Of a surface with a <see cref="Formula"/>.</summary>
    public Form Written => written ??= new(Formula!, WholeN, work);

    public Form? Expanded => expand ? expanded ??= new(Expansion, WholeN, work) : null;

    private Expr Expansion => expansion ??= expand ? work.Within(ExpansionSteps, () => Formulas.Expansion.Of(Formula!, work).ToExpr()) : Formula!;

    /// <summary>The single formula that covers these sizes, if there is one.</summary>
    public Surface? Over(Interval n)
    {
        if (member is null || !n.IsPoint)
            return Formula is null ? null : this;
        if (members.TryGetValue(n.Lo, out var surface))
            return surface;
        if (work.IsExhausted)
            return new(Expr.Undefined, wholeN: true, work, expand: false);

        var formula = member(n.Lo);
        var size = formula.Nodes().Count;
        work.Spend(StepsPerNode * size);
        if ((keptNodes += size) > MostKeptNodes)
        {
            members.Clear();
            keptNodes = size;
        }

        return members[n.Lo] = new(formula, wholeN: true, work, expand: false);
    }

    public Surface Map(Func<Expr, Expr> change) =>
        Formula is not null ? new(change(Formula), WholeN, work, expand) : new(n => change(Over(Interval.Point(n))!.Formula!), work);

    public double Value(double n, double p) => Over(Interval.Point(n))!.Written.Value(n, p);

    public double Slope(double n, double p) => Written.Slope(n, p);

    public Interval Enclose(double n, double p) => Enclose(Interval.Point(n), Interval.Point(p));

    /// <summary>Tries the expanded form only if the written one leaves the sign open.</summary>
    public Interval Enclose(Interval n, Interval p)
    {
        if (Over(n) is not { } surface)
            return Interval.Unknown;
        var range = surface.Written.Enclose(n, p);
        return range.HasSign || surface.Expanded is not { } other ? range : range.Meet(other.Enclose(n, p));
    }

    /// <summary>An interval with the sign that holds for all n ≥ start; an infinite start asks about all n large enough.</summary>
    public Interval TailSign(double start, Interval p)
    {
        if (Formula is null || start < Tail.MinStart)
            return Interval.Unknown;
        var sign = Tail.Sign(Expansion, start, p, WholeN, work);
        if (sign.HasSign || !expand)
            return sign;
        if (Tail.Sign(Formula, start, p, WholeN, work) is { HasSign: true } other)
            return other;

        // In a/b − 1, exact cancellation shows only in a − b.
        fraction ??= work.Within(ExpansionSteps, () => Formulas.Expansion.Of(Formula, work).OverCommonDenominator(work));
        return fraction is ({ } top, { IsOne: false } bottom)
            && Tail.Sign(top, start, p, WholeN, work) * Tail.Sign(bottom, start, p, WholeN, work) is { HasSign: true } cleared
            ? cleared
            : sign;
    }

    /// <summary>Adds up the constants of the outermost sum exactly, so that (1 + 1/n − q^n) − 1 keeps its digits for large n.</summary>
    private static Expr WithConstantsGathered(Expr formula)
    {
        Expr constant = Expr.Zero, rest = Expr.Zero;
        var pending = new List<Expr> { formula };
        var negated = new List<bool> { false };
        for (var i = 0; i < pending.Count; i++)
        {
            var (e, minus) = (pending[i], negated[i]);
            if (pending.Count > 64)
                return formula;
            if (e.Op is Op.Add or Op.Subtract)
            {
                pending.AddRange(e.Operands);
                negated.AddRange([minus, minus != (e.Op == Op.Subtract)]);
            }
            else if (e.Op == Op.Constant)
            {
                constant = minus ? constant - e : constant + e;
            }
            else
            {
                rest = minus ? rest - e : rest + e;
            }
        }

        return constant.IsZero ? rest : formula;
    }
}

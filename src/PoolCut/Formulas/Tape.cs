using PoolCut.Numerics;

namespace PoolCut.Formulas;

/// <summary>
/// Expressions compiled to one list of steps, in which a shared part is computed once. It evaluates in doubles, to
/// search, and in intervals, to prove. Not for use by two threads at once.
/// </summary>
internal sealed partial class Tape
{
    /// <summary>Sums nest at most this deep.</summary>
    public const int MaxLevels = 8;

    private readonly Dictionary<Expr, int> slots = [];
    private readonly bool wholeN;
    private readonly Work work;
    private Step[] steps = new Step[32];
    private int count;

    /// <param name="wholeN">Whether n takes whole values only, which gives (−q)^n a meaning.</param>
    /// <param name="work">Charged for every step.</param>
    public Tape(bool wholeN, Work work) => (this.wholeN, this.work) = (wholeN, work);

    /// <summary>The operations of <see cref="Op"/> that a step refines, to avoid cancellation or to allow a negative base.</summary>
    private enum Variant : byte
    {
        Plain,

        /// <summary>A logarithm of 1 − A.</summary>
        OfComplement,

        /// <summary>A power whose exponent is always whole.</summary>
        WholeExponent,

        /// <summary>A difference 1 − x^y, where B is the power's step.</summary>
        FromPower,
    }

    /// <summary>Adds an expression and returns the slot of its value. Evaluating a slot computes those before it too.</summary>
    public int Add(Expr expression)
    {
        if (slots.TryGetValue(expression, out var known))
            return known;
        foreach (var node in expression.Nodes(intoSums: false))
        {
            work.Spend(10);
            if (!slots.ContainsKey(node))
                slots[node] = Emit(Compile(node));
        }

        return slots[expression];
    }

    private Step Compile(Expr e)
    {
        switch (e.Op)
        {
            case Op.Constant:
                var enclosure = Interval.Of(e.Value);
                var nearest = e.Value.Bits < 53 ? (double)(long)e.Value.Numerator / (long)e.Value.Denominator : enclosure.Mid;
                return new(e.Op) { Constant = enclosure, Nearest = nearest };
            case Op.Index:
                return new(e.Op, C: e.Level);
            case Op.Log when IsComplement(e.A):
                return new(e.Op, slots[e.A.B], Variant: Variant.OfComplement);
            case Op.Log when e.A.Op == Op.Add && (e.A.A.IsOne || e.A.B.IsOne):
                return new(e.Op, Add(-(e.A.A.IsOne ? e.A.B : e.A.A)), Variant: Variant.OfComplement);
            case Op.Power:
                // The logarithm gets a slot of its own, which every power of the same base shares. Squares need none.
                var log = e.B.Number is { SmallInteger: >= -4 and <= 4 } ? slots[e.A] : Add(Expr.Log(e.A));
                var whole = (wholeN || !e.B.HasN) && !e.A.Equals(Expr.Q) && e.B.IsWhole();
                return new(e.Op, slots[e.A], slots[e.B], log, whole && e.B.Number is null ? Variant.WholeExponent : Variant.Plain);
            case Op.Subtract when e.A.IsOne && e.B.Op == Op.Power && IsComplement(e.B.A) && e.B.B.Number is not { SmallInteger: >= -4 and <= 4 }:
                return new(e.Op, slots[e.A], slots[e.B], Variant: Variant.FromPower);
            case Op.Sum:
                var term = new Tape(wholeN, work);
                return new(e.Op, slots[e.A], slots[e.B], e.Level) { Term = term, TermSlot = term.Add(e.C) };
            default:
                return new(e.Op, Operand(e, 0), Operand(e, 1), Operand(e, 2));
        }
    }

    private static bool IsComplement(Expr e) => e.Op == Op.Subtract && e.A.IsOne;

    private int Operand(Expr e, int i) => i < e.Operands.Length ? slots[e.Operands[i]] : 0;

    private int Emit(Step step)
    {
        if (count == steps.Length)
            Array.Resize(ref steps, 2 * count);
        steps[count] = step;
        return count++;
    }

    /// <summary>One operation on the slots A, B and C, with its latest results.</summary>
    private sealed record Step(Op Op, int A = 0, int B = 0, int C = 0, Variant Variant = Variant.Plain)
    {
        public Interval Constant { get; init; }

        public double Nearest { get; init; }

        public Tape? Term { get; init; }

        public int TermSlot { get; init; }

        public double Value { get; set; }

        public Interval Range { get; set; }
    }
}

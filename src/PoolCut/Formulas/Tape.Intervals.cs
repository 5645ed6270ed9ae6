using PoolCut.Numerics;

namespace PoolCut.Formulas;

internal sealed partial class Tape
{
    /// <summary>A sum takes this many terms one by one, and the rest in blocks that double in length.</summary>
    private const int SingleTerms = 1200;

    /// <summary>The same for terms that only some n of a range reach.</summary>
    private const int SingleOptionalTerms = 16;

    /// <summary>An enclosure of every value over a box.</summary>
    public Interval Enclose(int slot, Interval n, Interval p) => Enclose(slot, n, p, stackalloc Interval[MaxLevels]);

    /// <summary>The enclosure that the latest evaluation left in an earlier slot.</summary>
    public Interval Enclosed(int slot) => steps[slot].Range;

    /// <summary>The same for a term of a sum, with the range of each enclosing index.</summary>
    public Interval Enclose(int slot, Interval n, Interval p, Span<Interval> indices)
    {
        work.Spend(slot + 1);
        for (var i = 0; i <= slot; i++)
        {
            var step = steps[i];
            Interval a = steps[step.A].Range, b = steps[step.B].Range;
            step.Range = step.Op switch
            {
                Op.Constant => step.Constant,
                Op.N => n,
                Op.P => p,
                Op.Index => indices[step.C],
                Op.Add => a + b,
                Op.Subtract => step.Variant == Variant.FromPower && steps[steps[step.B].A].Range.IsPositive
                    ? -Elementary.ExpM1(steps[steps[step.B].B].Range * steps[steps[step.B].C].Range)
                    : a - b,
                Op.Multiply => step.A == step.B ? a.Pow(2) : a * b,
                Op.Divide => a / b,
                Op.Negate => -a,
                Op.Power => step.Variant == Variant.WholeExponent
                    ? Elementary.WholePow(a, b, steps[step.C].Range)
                    : Elementary.Pow(a, b, steps[step.C].Range),
                Op.Exp => Elementary.Exp(a),
                Op.Log => step.Variant == Variant.OfComplement ? Elementary.Log1P(-a) : Elementary.Log(a),
                Op.Floor => a.Floor(),
                Op.Max => Interval.Max(a, b),
                Op.Select => a.IsPositive ? b : a.IsNegative ? steps[step.C].Range : b.Hull(steps[step.C].Range),
                _ => Total(step, -(-a).Floor(), b.Floor(), n, p, indices),
            };
        }

        return steps[slot].Range;
    }

    private Interval Total(Step sum, Interval from, Interval to, Interval n, Interval p, Span<Interval> indices)
    {
        if (!from.Defined || !to.Defined)
            return Interval.Unknown;
        if (from.Lo > to.Hi)
            return Interval.Zero;
        if (from.Magnitude > 1e15 || to.Lo > 1e15)
        {
            // Beyond this, counting in doubles is not exact: bound the number of terms and their range.
            var known = from.Magnitude <= 1e15 ? Terms(sum, from.Hi, from.Hi + 63, certain: true, n, p, indices) : Interval.Zero;
            indices[sum.C] = new Interval(from.IsPoint && from.Magnitude <= 1e15 ? from.Lo + 64 : from.Lo, to.Hi);
            return known + new Interval(0, (to - from + Interval.One).Hi) * sum.Term!.Enclose(sum.TermSlot, n, p, indices);
        }

        if (from.Hi > to.Lo)
            return Terms(sum, from.Lo, to.Hi, certain: false, n, p, indices);
        return Terms(sum, from.Lo, from.Hi - 1, certain: false, n, p, indices)
            + Terms(sum, from.Hi, to.Lo, certain: true, n, p, indices)
            + Terms(sum, to.Lo + 1, to.Hi, certain: false, n, p, indices);
    }

    /// <summary>The terms from first to last; unless they are certain, each may be absent.</summary>
    private Interval Terms(Step sum, double first, double last, bool certain, Interval n, Interval p, Span<Interval> indices)
    {
        var total = Interval.Zero;
        for (double k = first, length = 1; k <= last; k += length)
        {
            if (work.IsExhausted)
                return Interval.Unknown;
            if (k - first >= (certain ? SingleTerms : SingleOptionalTerms))
                length *= 2;
            var isRest = k + length > Math.Min(last, 2e15);
            var block = indices[sum.C] = new Interval(k, isRest ? last : k + length - 1);
            var size = new Interval(double.IsFinite(block.Hi) ? block.Hi : k, block.Hi) - Interval.Point(k - 1);
            total += (certain ? size : size with { Lo = 0 }) * sum.Term!.Enclose(sum.TermSlot, n, p, indices);
            if (isRest)
                break;
        }

        return total;
    }
}

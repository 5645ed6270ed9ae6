using PoolCut.Numerics;

namespace PoolCut.Formulas;

internal sealed partial class Tape
{
    /// <summary>A longer sum has no value here.</summary>
    public const int MaxTerms = 100_000;

    /// <summary>The value in floating point; NaN outside the domain, or if the work runs out inside a sum.</summary>
    public double Value(int slot, double n, double p) => Value(slot, n, p, stackalloc double[MaxLevels]);

    private double Value(int slot, double n, double p, Span<double> indices)
    {
        work.Spend(1 + slot / 3);
        for (var i = 0; i <= slot; i++)
        {
            var step = steps[i];
            double a = steps[step.A].Value, b = steps[step.B].Value;
            step.Value = step.Op switch
            {
                Op.Constant => step.Nearest,
                Op.N => n,
                Op.P => p,
                Op.Index => indices[step.C],
                Op.Add => a + b,
                Op.Subtract => step.Variant == Variant.FromPower && steps[steps[step.B].A].Value > 0
                    ? -Floating.ExpM1(steps[steps[step.B].B].Value * steps[steps[step.B].C].Value)
                    : a - b,
                Op.Multiply => a * b,
                Op.Divide => a / b,
                Op.Negate => -a,

                // Rounding 1 − p first would cost q^n about n units in the last place.
                Op.Power => a > 0 && steps[step.C].Variant == Variant.OfComplement && step.C != step.A ? Math.Exp(b * steps[step.C].Value) : Math.Pow(a, b),
                Op.Exp => Math.Exp(a),
                Op.Log => step.Variant == Variant.OfComplement ? Floating.Log1P(-a) : Math.Log(a),
                Op.Floor => Math.Floor(a),
                Op.Max => Math.Max(a, b),
                Op.Select => a > 0 ? b : steps[step.C].Value,
                _ => Total(step, Math.Ceiling(a), Math.Floor(b), n, p, indices),
            };
        }

        return steps[slot].Value;
    }

    private double Total(Step sum, double from, double to, double n, double p, Span<double> indices)
    {
        if (!(to - from < MaxTerms))
            return double.NaN;
        var total = 0.0;
        for (var k = 0; k <= to - from; k++)
        {
            if (work.IsExhausted)
                return double.NaN;
            indices[sum.C] = from + k;
            total += sum.Term!.Value(sum.TermSlot, n, p, indices);
        }

        return total;
    }
}

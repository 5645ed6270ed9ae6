using PoolCut.Formulas.Tails;
using PoolCut.Numerics;

namespace PoolCut.CutPoints.Proving;

/// <summary>What is known of a function on a stretch of sizes. Where stretches merge, the later kind prevails.</summary>
internal enum Sign
{
    Negative,
    Positive,

    /// <summary>Defined, and within rounding of zero.</summary>
    Open,

    /// <summary>Undefined somewhere in it.</summary>
    Singular,

    /// <summary>The work ran out.</summary>
    Unsearched,
}

/// <summary>A closed stretch of sizes.</summary>
internal sealed record Stretch(double From, double To, Sign Sign)
{
    public bool IsSigned => Sign is Sign.Negative or Sign.Positive;

    public double Width => To - From;
}

/// <summary>
/// Cuts a range of n, at one prevalence, into stretches of proved sign and the small stretches between them. Neighbours
/// of one kind are joined, so a double root or a pole is one stretch and not a flood of them.
/// </summary>
internal sealed class SignScan(Surface surface, Interval p, Work work)
{
    public List<Stretch> Over(double from, double to)
    {
        List<Stretch> found = [];
        List<Interval> pending = [new(from, to)];
        while (pending.Count > 0)
        {
            var n = pending[^1];
            pending.RemoveAt(pending.Count - 1);
            if ((work.IsExhausted ? Sign.Unsearched : Examine(n)) is { } sign)
            {
                Append(found, new(n.Lo, n.Hi, sign));
                continue;
            }

            var (low, high) = Box.Cut(n, surface.WholeN);
            pending.AddRange([high, low]);
        }

        return found;
    }

    private static Sign? SignOf(Interval range) => range.IsPositive ? Sign.Positive : range.IsNegative ? Sign.Negative : null;

    /// <summary>Null if the stretch should be cut.</summary>
    private Sign? Examine(Interval n)
    {
        work.Spend(10);
        if (surface.Over(n) is not { } f)
            return null;
        var box = new Box(n, p, n.Lo, 0);
        var (range, slope, _) = f.Written.EncloseWithSlopes(n, p);
        if (range.IsEmpty)
            return Sign.Singular;

        // The expanded form hides poles, so it is asked only where the written one has none.
        var mayExpand = range.Defined && n.Lo > 0;
        if ((SignOf(range) ?? (mayExpand ? SignOf(f.Enclose(n, p)) : null)) is { } plain)
            return plain;
        if (box.IsTail)
        {
            var tail = n.Lo < Tail.MinStart ? Interval.Unknown : mayExpand ? f.TailSign(n.Lo, p) : Tail.Sign(f.Formula!, n.Lo, p, f.WholeN, work);
            return SignOf(tail) ?? (box.CanCutN ? null : Sign.Unsearched);
        }

        var middle = Interval.Point(n.IsPoint ? n.Lo : f.WholeN ? Math.Floor(Box.Centre(n)) : Box.Centre(n));
        var centre = f.Written.Enclose(middle, p);
        range = range.Meet(centre + slope * (n - middle));
        if (SignOf(range) is { } sign)
            return sign;
        if (range.Defined && centre.Contains(0) && range.Width <= 4 * centre.Width)
            return Sign.Open;
        return box.CanCutN ? null : range.Defined ? Sign.Open : Sign.Singular;
    }

    private void Append(List<Stretch> found, Stretch next)
    {
        // At the edge of rounding the sign flickers: a sliver between two open stretches belongs to them.
        if (!surface.WholeN && !next.IsSigned && found is [.., { IsSigned: false } before, { IsSigned: true } sliver]
            && sliver.Width <= Math.Min(4 * Math.Max(before.Width, next.Width), 1e-6 * Math.Max(1, Math.Abs(sliver.To))))
        {
            found.RemoveAt(found.Count - 1);
        }

        if (found is [.., var last] && (last.Sign == next.Sign
            || (!last.IsSigned && !next.IsSigned && (last.Sign, next.Sign) != (Sign.Singular, Sign.Unsearched))))
        {
            found[^1] = new(last.From, next.To, last.Sign > next.Sign ? last.Sign : next.Sign);
        }
        else
        {
            found.Add(next);
        }
    }
}

using PoolCut.Numerics;

namespace PoolCut.Planning.Switching;

/// <summary>
/// Follows the best contender from high prevalence to low. Where neighbouring seeds disagree, it solves for the crossing of
/// the two winners and searches again there, so a third that wins in between is found however narrow its range.
/// </summary>
internal sealed class SwitchTracer
{
    /// <summary>How far to step, as a share of p, to be on one side of a switch.</summary>
    private const double Aside = 1e-12;

    private readonly Func<double, Contender> bestAt;
    private readonly List<Reign> reigns = [];

    private SwitchTracer(Func<double, Contender> bestAt) => this.bestAt = bestAt;

    /// <summary>The upper end of the reign that is being traced.</summary>
    private double OpenEnd => reigns.Count == 0 ? 1 : reigns[^1].From;

    /// <summary>Contiguous and ascending, from 0 to 1.</summary>
    public static List<Reign> Trace(Func<double, Contender> bestAt, IEnumerable<double> seeds, Action<double>? report = null)
    {
        var points = new SortedSet<double>(seeds).ToArray();
        var tracer = new SwitchTracer(bestAt);
        var holder = bestAt(points[^1]);
        for (var i = points.Length - 2; i >= 0; i--)
        {
            holder = tracer.Between(points[i], bestAt(points[i]), points[i + 1], holder);
            report?.Invoke(1 - (double)i / points.Length);
        }

        tracer.Close(0, holder);
        tracer.reigns.Reverse();
        return tracer.reigns;
    }

    public static double[] Around(double p) => [p * (1 - Aside), Math.Min(p * (1 + Aside), 1)];

    /// <summary>Negative where <paramref name="left"/> is better. A broken limit gives only a sign.</summary>
    private static double Lead(Contender left, Contender right, double p, double handicap)
    {
        double a = left.At(p), b = right.At(p);
        return Math.Max(a, b) >= double.MaxValue ? (a < b ? -1 : 1) : a - b * (1 - handicap);
    }

    /// <summary>Records the switches between two points, and returns what holds at the lower one.</summary>
    private Contender Between(double low, Contender left, double high, Contender right)
    {
        if (!left.Beats(right, low))
            return right;

        // A tie at the upper point usually means a crossing just above it. If the tie goes on, look for where it starts.
        for (var step = 10 * Aside; step < 0.01 && Lead(left, right, high, 0) <= 0 && high * (1 + step) < OpenEnd; step *= 10)
            high = right.Beats(left, high * (1 + step)) ? high * (1 + step) : high;
        var handicap = Lead(left, right, high, 0) > 0 ? 0 : Contender.Tie;
        var crossing = Lead(left, right, high, handicap) > 0 ? Floating.Root(p => Lead(left, right, p, handicap), low, high) : high;

        // Where a limit forces the switch the value jumps, and a third contender may win on either side of the jump.
        var around = Around(crossing);
        var jumps = Math.Max(left.At(around[1]), right.At(around[0])) >= double.MaxValue;
        foreach (var p in jumps ? around : [crossing])
        {
            if (p > low && p < high && bestAt(p) is var third && third.Beats(left, p) && third.Beats(right, p))
                return Between(low, left, p, Between(p, third, high, right));
        }

        Close(crossing, right, left);
        return left;
    }

    /// <summary>Ends a reign, unless its successor is as good all through it: then the successor inherits it.</summary>
    private void Close(double from, Contender holder, Contender? successor = null)
    {
        var to = OpenEnd;
        if (successor is null
            || (from < to && Array.Exists([0.001, 0.1, 0.5, 0.999], share => holder.Beats(successor, from + share * (to - from)))))
        {
            reigns.Add(new(from, to, holder));
        }
    }
}

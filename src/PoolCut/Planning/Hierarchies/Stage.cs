using System.Runtime.InteropServices;

namespace PoolCut.Planning.Hierarchies;

/// <summary>
/// For one round of testing and every number of items, the cheapest ways to deal with them from that round on, at every
/// reach that some chain of ancestors can give.
/// </summary>
internal sealed class Stage
{
    /// <summary>Costs that differ by a smaller share than this differ by rounding.</summary>
    private const double Rounding = 1e-14;

    private readonly List<Branch> lines = [];

    /// <param name="pools">By size, the cheapest single pools; null where no round is left to resolve one.</param>
    /// <param name="low">By size, the least reach. It never falls with size, so a part's envelope covers its whole's range.</param>
    /// <param name="high">The greatest reach.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Stage(Envelope?[] pools, double[] low, double high, CancellationToken cancellation)
    {
        (Pools, Splits, Either) = (pools, new Envelope[pools.Length], new Envelope[pools.Length]);
        Either[1] = pools[1]!;

        // A pool that some split of its items beats at every reach is part of no cheapest split.
        List<int> useful = [1];
        var options = new Option[pools.Length];
        for (var size = 2; size < pools.Length; size++)
        {
            cancellation.ThrowIfCancellationRequested();
            var count = 0;
            for (; count < useful.Count && useful[count] <= size / 2; count++)
            {
                var (part, rest) = (pools[useful[count]]!, Either[size - useful[count]]);
                options[count] = new(part, rest, part.At(low[size]) + rest.At(low[size]), part.At(high) + rest.At(high));
            }

            Either[size] = Splits[size] = Cheapest(options.AsSpan(0, count), low[size], high);
            if (pools[size] is not { } whole)
                continue;
            lines.AddRange(whole.Branches);
            Either[size] = Envelope.Of(lines, low[size], high);
            if (Array.Exists(whole.Branches, Either[size].Branches.Contains))
                useful.Add(size);
        }
    }

    /// <summary>The items tested as one pool, or the single item.</summary>
    public Envelope?[] Pools { get; }

    /// <summary>The items split into two or more pools.</summary>
    public Envelope[] Splits { get; }

    /// <summary>The cheaper of the two.</summary>
    public Envelope[] Either { get; }

    private Envelope Cheapest(ReadOnlySpan<Option> options, double low, double high)
    {
        Option left = options[0], right = options[0];
        foreach (var option in options)
        {
            left = option.AtLow < left.AtLow ? option : left;
            right = option.AtHigh < right.AtHigh ? option : right;
        }

        Branch first = left.Cheapest(low), last = right.Cheapest(high);
        lines.Clear();
        lines.Add(first);
        lines.Add(last);
        Refine(options, first, low, last, high);
        return Envelope.Of(lines, low, high);
    }

    /// <summary>
    /// Finds the lines between those that are cheapest at the two ends, by asking where these cross (Eisner and Severance, 1976).
    /// An option's cost is concave, so one whose chord passes above that crossing is cheapest nowhere in the range.
    /// </summary>
    private void Refine(ReadOnlySpan<Option> options, Branch left, double low, Branch right, double high)
    {
        var middle = Envelope.Crossing(left, right);
        if (!(middle > low && middle < high))
            return;
        var bar = left.At(middle) - Rounding * (Math.Abs(left.Slope * middle) + Math.Abs(left.Offset));
        var share = (middle - low) / (high - low);
        List<Option> below = [], above = [];
        var (least, best) = (bar, -1);
        foreach (var option in options)
        {
            if (option.AtLow + share * (option.AtHigh - option.AtLow) >= bar)
                continue;
            var cost = option.Part.At(middle) + option.Rest.At(middle);
            if (cost < least)
                (least, best) = (cost, below.Count);
            below.Add(option with { AtHigh = cost });
            above.Add(option with { AtLow = cost });
        }

        if (best < 0)
            return;
        var between = below[best].Cheapest(middle);
        lines.Add(between);
        Refine(CollectionsMarshal.AsSpan(below), left, low, between, middle);
        Refine(CollectionsMarshal.AsSpan(above), between, middle, right, high);
    }

    /// <summary>A split named by its smallest pool, with its cost at the two ends of a range.</summary>
    private readonly record struct Option(Envelope Part, Envelope Rest, double AtLow, double AtHigh)
    {
        public Branch Cheapest(double reach) => Part.Cheapest(reach).Beside(Rest.Cheapest(reach));
    }
}

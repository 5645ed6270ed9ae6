using PoolCut.Numerics;

namespace PoolCut.Risks.Searching;

/// <summary>A lower bound on the cost of every grouping: the sum of the least share of each sample.</summary>
/// <remarks>
/// A pool's cost is shared out so that no share depends on the other samples' risks.
/// <list type="number">
/// <item>A sub-pool of m is clean with chance Πq ≤ mean(q^m), by the inequality of the means. So it costs at least
/// the mean of what it would cost if all its samples were like each in turn. The same goes for a flat pool.</item>
/// <item>A clean first pool saves in proportion to A = Σa, where a is a sample's share of its sub-pool's stake. With
/// x = A/a, the weighted inequality of the means gives A·Πq ≤ Σ a·q^x.</item>
/// <item>Σ 1/x = 1, and a pool holds at most the cap. So for any λ from 0 to 1, its own test costs at least
/// Σ (λ/cap + (1 − λ)/x).</item>
/// <item>Each sample then takes the m and the real x that suit it best, or is alone. Its share is linear in the first
/// test's dilution, so only the best and the worst that the floor allows are tried.</item>
/// <item>That least share is concave in the risk, so it lies above its chords, and is worked out only at knots.</item>
/// </list>
/// It is nearly tight for many samples. It does not see that pools and sub-pools come in whole numbers.
/// </remarks>
internal sealed class SampleBound
{
    private const int MostKnots = 200;

    /// <summary>Fewer knots are used where they would give more shares than this to work out.</summary>
    private const int MostShares = 40_000;

    private const int FewestKnots = 16;
    private const int SearchSteps = 14;
    private const int NewtonSteps = 30;

    /// <summary>Covers the rounding of the shares, and of the point at which each is least.</summary>
    private const double Slack = 1e-9;

    private readonly Tariff tariff;
    private readonly List<Seat> seats = [];

    /// <summary>Each with its weight in the sum of the chords.</summary>
    private readonly List<(double Risk, double Load, double Weight)> knots = [];

    private SampleBound(SortedRisks samples, Tariff tariff)
    {
        this.tariff = tariff;
        if (tariff.LargestPart > 1)
            AddSeats();
        AddKnots(samples, Math.Clamp(MostShares / Math.Max(seats.Count, tariff.Cap), FewestKnots, MostKnots));
    }

    public static double Find(SortedRisks samples, Tariff tariff)
    {
        var bound = new SampleBound(samples, tariff);
        if (tariff.LargestPart == 1)
            return (1 - Slack) * bound.knots.Sum(knot => knot.Weight * bound.FlatShare(knot.Risk));

        // The bound is concave in λ, and true at any.
        var best = Floating.Minimum(capShare => -bound.Total(capShare), 0, 1, SearchSteps);
        return (1 - Slack) * Math.Max(bound.Total(best), Math.Max(bound.Total(0), bound.Total(1)));
    }

    /// <summary>The least of test / x − gain × e^(−load × x) over a seat's range of x.</summary>
    private static double LeastOverReach(double test, double gain, double load, Seat seat)
    {
        double At(double x) => test / x - gain * Math.Exp(-load * x);

        // With y = load × x it falls, rises while y²e^−y > level, and falls again. That function peaks at y = 2.
        var least = Math.Min(At(seat.LeastReach), At(seat.MostReach));
        var level = test * load / gain;
        if (!(level > 0 && level < 4 / (Math.E * Math.E)))
            return least;
        var (y, logLevel) = (Math.Sqrt(level), Math.Log(level));
        for (var step = 0; step < NewtonSteps; step++)
        {
            var rise = (logLevel + y - 2 * Math.Log(y)) / (2 / y - 1);
            if (!(rise > Slack * y))
                break;
            y += rise;
        }

        return Math.Min(least, At(Math.Clamp(y / load, seat.LeastReach, seat.MostReach)));
    }

    private double Total(double capShare) =>
        knots.Sum(knot => knot.Weight * Share(knot.Risk, knot.Load, capShare));

    private double FlatShare(double risk) => Enumerable.Range(1, tariff.Cap)
        .Min(size => tariff.Flat(size).At(size * risk, Math.Pow(1 - risk, size)) / size);

    private double Share(double risk, double load, double capShare)
    {
        var firstRound = capShare / tariff.Cap + tariff.FirstRound(1) - tariff.FirstRound(0);
        var least = tariff.Alone.At(risk, clean: 0);
        foreach (var seat in seats)
        {
            var own = firstRound + seat.Charge.At(seat.Size * risk, Math.Exp(-load * seat.Size), 0) / seat.Size;
            var gain = seat.Charge.PerCleanPool / seat.Size;
            if (own - gain * Math.Exp(-load * seat.LeastReach) < least)
                least = Math.Min(least, own + LeastOverReach(1 - capShare, gain, load, seat));
        }

        return least;
    }

    private void AddSeats()
    {
        var sizes = Enumerable.Range(1, tariff.LargestPart);
        var leastStake = sizes.Min(tariff.Stake);
        var mostStakeEach = sizes.Max(size => tariff.Stake(size) / size);
        foreach (var size in sizes)
        {
            var pools = Enumerable.Range(size + 1, tariff.IsDiluted ? tariff.Cap - size : 1)
                .Where(pool => !tariff.Part(pool, size).IsBarred)
                .ToList();
            if (pools.Count == 0)
                continue;

            // Beside its own, the pool has at least one sub-pool, and at most the rest of the cap.
            var each = tariff.Stake(size) / size;
            var leastReach = size + leastStake / each;
            var mostReach = Math.Max(leastReach, size + (tariff.Cap - size) * mostStakeEach / each);
            foreach (var pool in (int[])[.. new[] { pools.MinBy(tariff.Found), pools.MaxBy(tariff.Found) }.Distinct()])
                seats.Add(new(size, tariff.Part(pool, size), leastReach, mostReach));
        }
    }

    private void AddKnots(SortedRisks samples, int most)
    {
        var distinct = samples.Steps.ToList();
        var count = Math.Min(most, distinct.Count);
        var ranks = Enumerable.Range(0, count)
            .Select(knot => distinct[(int)((long)knot * (distinct.Count - 1) / Math.Max(count - 1, 1))])
            .ToList();

        var weights = new double[count];
        var above = 0;
        foreach (var risk in samples.Risks)
        {
            while (samples.Risks[ranks[above]] < risk)
                above++;
            var (low, high) = (samples.Risks[ranks[Math.Max(above - 1, 0)]], samples.Risks[ranks[above]]);
            var upper = risk == high ? 1 : (risk - low) / (high - low);
            weights[above] += upper;
            weights[Math.Max(above - 1, 0)] += 1 - upper;
        }

        knots.AddRange(ranks.Select((rank, knot) => (samples.Risks[rank], samples.Loads[rank], weights[knot])));
    }

    /// <summary>A place in a sub-pool of some size, with the range of its x.</summary>
    private readonly record struct Seat(int Size, Charge Charge, double LeastReach, double MostReach);
}

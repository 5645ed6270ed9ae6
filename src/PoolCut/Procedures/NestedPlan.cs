using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>
/// The best nested procedure, by the dynamic programme of Sobel and Groll (1959), in O(N²) time and O(N) memory. A positive
/// pool is searched for its first positive, and the items after that one are as good as untested. So the best search
/// depends on the size of the pool alone, and the programme needs two tables of one index instead of one of two.
/// </summary>
internal sealed class NestedPlan
{
    /// <summary>Once a pool is this unlikely to be clean, a larger one can gain nothing that a double would hold.</summary>
    private const double Negligible = 1e-30;

    private readonly double p;
    private readonly double[] clean;
    private readonly int[] firstPool;
    private readonly int[] split;

    public NestedPlan(int items, double p, int? maxPool = null, CancellationToken cancellation = default)
    {
        (Items, this.p) = (items, p);
        var chances = Enumerable.Range(0, Math.Min(items, maxPool ?? items) + 1).Select(k => Real.None(p, k).Value);
        clean = [.. chances.TakeWhile((chance, k) => k <= 1 || chance > Negligible)];
        (firstPool, split) = (new int[items + 1], new int[clean.Length]);
        Tests = PlanPools(PlanSearches(cancellation), cancellation);
    }

    public int Items { get; }

    /// <summary>Expected tests for the whole cohort.</summary>
    public double Tests { get; }

    /// <summary>How many of this many untested items to pool.</summary>
    public int FirstPool(int left) => firstPool[left];

    /// <summary>How many to test of this many items that hold a positive.</summary>
    public int Split(int suspects) => split[suspects];

    /// <summary>Follows the plan for its expected handlings, and its rounds and largest pool in the worst case.</summary>
    public (double Handlings, int Rounds, int LargestPool) Effort(CancellationToken cancellation)
    {
        var searching = new double[split.Length];
        for (var m = 2; m < split.Length; m++)
            searching[m] = Real.Any(p, m).Value * split[m] + searching[split[m]] + clean[split[m]] * searching[m - split[m]];

        var (handlings, rounds) = (new double[Items + 1], new int[Items + 1]);
        for (var n = 1; n <= Items; n++)
        {
            cancellation.ThrowIfCancellationRequested();
            var x = firstPool[n];
            var total = x + searching[x] + clean[x] * handlings[n - x];
            for (var i = 1; i <= x; i++)
                total += p * clean[i - 1] * handlings[n - i];
            (handlings[n], rounds[n]) = (total, 1 + Longest(x, n));
        }

        return (handlings[Items], rounds[Items], firstPool.Max());

        int Longest(int suspects, int left) => suspects == 1
            ? rounds[left - 1]
            : 1 + Math.Max(Longest(split[suspects], left), Longest(suspects - split[suspects], left - split[suspects]));
    }

    /// <summary>For each size, the tests to find the first positive, times the chance that there is one.</summary>
    private double[] PlanSearches(CancellationToken cancellation)
    {
        var search = new double[clean.Length];
        for (var m = 2; m < search.Length; m++)
        {
            cancellation.ThrowIfCancellationRequested();

            // Earlier items are likelier to be the first positive, so the best split is never past the middle.
            var (best, choice) = (double.PositiveInfinity, 0);
            for (var x = m / 2; x >= 1; x--)
            {
                var cost = search[x] + clean[x] * search[m - x];
                if (cost < best)
                    (best, choice) = (cost, x);
            }

            (search[m], split[m]) = (Real.Any(p, m).Value + best, choice);
        }

        return search;
    }

    private double PlanPools(double[] search, CancellationToken cancellation)
    {
        var tests = new double[Items + 1];
        for (var n = 1; n <= Items; n++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (best, choice, afterPositive) = (double.PositiveInfinity, 0, 0.0);
            for (var x = 1; x <= n && x < clean.Length; x++)
            {
                afterPositive += p * clean[x - 1] * tests[n - x];
                var cost = search[x] + afterPositive + clean[x] * tests[n - x];
                if (cost < best)
                    (best, choice) = (cost, x);
            }

            (tests[n], firstPool[n]) = (1 + best, choice);
        }

        return tests[Items];
    }
}

using PoolCut.Laboratory;

namespace PoolCut.Procedures;

/// <summary>Dorfman (1943): test a pool of n; if it is positive, test each item.</summary>
internal sealed class DorfmanProcedure() : Procedure("dorfman", "Dorfman", 2)
{
    internal override double? Rounds(double n) => 2;

    internal override string Describe(int n) => $"Dorfman pools of {n:N0}";

    internal override Protocol Start(int n, double? p, Conditions conditions, CancellationToken cancellation) => new Run(n);

    private protected override Rates<T> PerItem<T>(T n, int size, T p, Assay assay)
    {
        Reading<T> pool = assay.At<T>(0, size), single = assay.At<T>(1, 1);
        var retested = pool.Positive(T.Any(p, n));
        return new(
            1 / n + retested, 1 + retested, pool.Sensitivity * single.Sensitivity, pool.Positive(T.Any(p, n - 1)) * single.FalseAlarm);
    }

    private sealed class Run(int n) : Protocol(n)
    {
        internal override Protocol Twin() => new Run(Items);

        private protected override void Begin() => Ask(0, 0, Items);

        private protected override void Advance(ReadOnlySpan<Pool> pools, ReadOnlySpan<bool> results)
        {
            if (Rounds == 2)
            {
                CallPositives(pools, results);
            }
            else if (results[0])
            {
                for (var item = 0; item < Items; item++)
                    Ask(1, item);
            }
        }
    }
}

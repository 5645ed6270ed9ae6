using PoolCut.Laboratory;

namespace PoolCut.Procedures;

/// <summary>
/// Sobel and Groll's (1959) modification of Dorfman: in a positive pool, test all items but the last. If none reads
/// positive, the last is called positive untested.
/// </summary>
internal sealed class ModifiedDorfmanProcedure() : Procedure("modified-dorfman", "Modified Dorfman", 2)
{
    internal override double? Rounds(double n) => 3;

    internal override string Describe(int n) => $"modified Dorfman pools of {n:N0}";

    internal override Protocol Start(int n, double? p, Conditions conditions, CancellationToken cancellation) => new Run(n);

    private protected override Rates<T> PerItem<T>(T n, int size, T p, Assay assay)
    {
        Reading<T> pool = assay.At<T>(0, size), single = assay.At<T>(1, 1);
        T others = n - 1, reads = single.Positive(p), missed = single.Miss * p;

        // The chance that the last item is inferred, if it is positive and if it is negative.
        var rightly = pool.Sensitivity * Chance.None(reads, others);
        var wrongly = pool.Sensitivity * Chance.Hidden(reads, missed, others) + pool.FalseAlarm * Chance.None(reads + missed, others);
        T inferred = p * rightly + (1 - p) * wrongly, retested = pool.Positive(T.Any(p, n));
        return new(
            retested + (1 - inferred) / n,
            1 + retested - inferred / n,
            pool.Sensitivity * single.Sensitivity + Share(single.Miss * rightly),
            pool.Positive(T.Any(p, others)) * single.FalseAlarm + Share(single.Specificity * wrongly));

        // An expression keeps 0/n, which would hide that the rate is constant.
        T Share(T ofLastItem) => ofLastItem.Equals((T)0) ? 0 : ofLastItem / n;
    }

    private sealed class Run(int n) : Protocol(n)
    {
        internal override Protocol Twin() => new Run(Items);

        private protected override void Begin() => Ask(0, 0, Items);

        private protected override void Advance(ReadOnlySpan<Pool> pools, ReadOnlySpan<bool> results)
        {
            if (Rounds == 1)
            {
                for (var item = 0; results[0] && item < Items - 1; item++)
                    Ask(1, item);
                return;
            }

            CallPositives(pools, results);
            if (Rounds == 2 && results.Contains(true))
                Ask(1, Items - 1);
            else if (Rounds == 2)
                CallPositive(Items - 1);
        }
    }
}

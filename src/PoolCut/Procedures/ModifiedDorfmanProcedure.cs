using PoolCut.Laboratory;

namespace PoolCut.Procedures;

/// <summary>
/// Sobel and Groll's (1959) modification of Dorfman: in a positive pool, test all items but the last. If none reads
/// positive, the last is called positive untested.
/// </summary>
internal sealed class ModifiedDorfmanProcedure()
    : Procedure("modified-dorfman", "Modified Dorfman", Layout, new ModifiedDorfmanModel())
{
    private static Shape Layout => new()
    {
        Describe = n => $"modified Dorfman pools of {n:N0}",
        Rounds = _ => 3,
    };

    internal override Protocol Start(ProtocolSetup setup) => new ModifiedDorfmanProtocol(setup.N);

    private sealed class ModifiedDorfmanModel : RateModel
    {
        protected override Rates<T> PerItem<T>(T n, int size, Population<T> items, Assay assay)
        {
            var p = items.P;
            var pool = assay.At<T>(TwoStage.Pools, size);
            var single = assay.At<T>(TwoStage.Single, 1);
            var others = n - 1;
            var reads = single.Positive(p);
            var missed = single.Miss * p;

            // The chance that the last item is inferred, if it is positive and if it is negative.
            var rightly = pool.Sensitivity * Chance.None(reads, others);
            var wrongly = pool.Sensitivity * Chance.Hidden(reads, missed, others)
                + pool.FalseAlarm * Chance.None(reads + missed, others);

            var inferred = p * rightly + (1 - p) * wrongly;
            var retested = pool.Positive(T.Any(p, n));
            return new(
                Tests: retested + (1 - inferred) / n,
                Handlings: 1 + retested - inferred / n,
                Sensitivity: pool.Sensitivity * single.Sensitivity + Shared(single.Miss * rightly),
                FalseAlarm: pool.Positive(T.Any(p, others)) * single.FalseAlarm + Shared(single.Specificity * wrongly));

            // An expression keeps 0/n, which would hide that the rate is constant.
            T Shared(T ofLastItem) => ofLastItem.Equals((T)0) ? 0 : ofLastItem / n;
        }

        /// <summary>Every item but the last needs both of its tests.</summary>
        protected override double? WorstSensitivity(int n, double p, Assay assay) =>
            assay.Sensitivity(TwoStage.Pools, n) * assay.Sensitivity(TwoStage.Single, 1);
    }

    private sealed class ModifiedDorfmanProtocol(int n) : Protocol(n)
    {
        internal override Protocol Twin() => new ModifiedDorfmanProtocol(Items);

        private protected override void Begin() => Ask(TwoStage.Pools, first: 0, Items);

        private protected override void Advance(ReadOnlySpan<Pool> pools, ReadOnlySpan<bool> results)
        {
            var last = Items - 1;
            if (Rounds == 1)
            {
                if (results[0])
                    AskEach(TwoStage.Single, count: last);
                return;
            }

            CallPositives(pools, results);
            if (pools[0].First == last)
                return;
            if (results.Contains(true))
                Ask(TwoStage.Single, last);
            else
                CallPositive(last);
        }
    }
}

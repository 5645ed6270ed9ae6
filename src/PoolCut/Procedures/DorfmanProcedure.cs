using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>Dorfman (1943): test a pool of n; if it is positive, test each item.</summary>
internal sealed class DorfmanProcedure() : Procedure("dorfman", "Dorfman", Layout, new DorfmanModel())
{
    private static Shape Layout => new()
    {
        Describe = n => $"Dorfman pools of {n:N0}",
        Rounds = _ => 2,
    };

    internal override Protocol Start(ProtocolSetup setup) => new DorfmanProtocol(setup.N);

    private sealed class DorfmanModel : TreeModel
    {
        protected override Rates<T> PerItem<T>(T n, int size, Population<T> items, Assay assay)
        {
            var pool = assay.At<T>(TwoStage.Pools, size);
            var single = assay.At<T>(TwoStage.Single, 1);
            var retested = pool.Positive(items.Any(n));
            return new(
                Tests: 1 / n + retested,
                Handlings: 1 + retested,
                Sensitivity: pool.Sensitivity * single.Sensitivity,
                FalseAlarm: pool.Positive(items.Any(n - 1, knownClean: 1)) * single.FalseAlarm);
        }

        protected override IEnumerable<(PoolTree Part, T Count)> FirstSplit<T>(T n) => [(PoolTree.Item, n)];

        protected override double UnexplainedPools(int n, double p, Assay assay)
        {
            var retests = Silence.Of(assay.At<Real>(TwoStage.Single, 1), p, size: 1, count: n);
            return retests.After(assay.At<Real>(TwoStage.Pools, n)) / n;
        }
    }

    private sealed class DorfmanProtocol(int n) : Protocol(n)
    {
        internal override Protocol Twin() => new DorfmanProtocol(Items);

        private protected override void Begin() => Ask(TwoStage.Pools, first: 0, Items);

        private protected override void Advance(ReadOnlySpan<Pool> pools, ReadOnlySpan<bool> results)
        {
            if (Rounds > 1)
                CallPositives(pools, results);
            else if (results[0])
                AskEach(TwoStage.Single, Items);
        }
    }
}

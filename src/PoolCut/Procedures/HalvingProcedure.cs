using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>Halving: test a pool of 2^n items, then both halves of every positive pool. Nothing is inferred.</summary>
internal sealed class HalvingProcedure()
    : Procedure(
        "halving",
        "Halving",
        Layout,
        new HalvingModel { DiscreteReason = new SumsOverStages(), TakesCorrelation = true })
{
    /// <summary>The largest power of two that an int holds.</summary>
    private const int LargestExponent = 30;

    private static Shape Layout => new()
    {
        Describe = n => $"halving of pools of {PoolSize(n):N0}",
        Rounds = n => n + 1,
        MinN = 1,
        SmallestN = 1,
        LargestN = LargestExponent,
        MeaningOfN = new NIsExponent(),
        OnlyN = assay => assay.Stages - 1,
        Items = PoolSize,
        LargestPool = PoolSize,
        Stages = n => n + 1,
        StageNames = "one for each of the n + 1 rounds",
    };

    internal override Protocol Start(ProtocolSetup setup)
    {
        var tree = PoolTree.Item;
        for (var doubling = 0; doubling < setup.N; doubling++)
            tree = new PoolTree([tree, tree]);
        return new HierarchyProtocol(tree);
    }

    internal override IEnumerable<Lot> PartFilled(int n, int items) =>
        [items == 1 ? Lot.OneAlone : new(new Design(Halved(items)), Count: 1)];

    private static PoolTree Halved(int items) =>
        items == 1 ? PoolTree.Item : new([Halved(items - items / 2), Halved(items / 2)]);

    private static double PoolSize(double n) => Math.Pow(2, n);

    private sealed class HalvingModel : RateModel
    {
        protected override Rates<Expr>? ClosedForm(Conditions conditions)
        {
            if (!conditions.Assay.IsPlainlyPerfect || conditions.Correlation > 0)
                return null;

            // Both sums run over the pools of 2^k items, for k from 1 to n.
            const int K = 0;
            var size = Expr.Pow(2, Expr.Index(K));
            var opened = Expr.Any(Expr.P, size);
            return new(
                Tests: 1 / Expr.Pow(2, Expr.N) + 2 * Expr.Sum(K, 1, Expr.N, opened / size),
                Handlings: 1 + Expr.Sum(K, 1, Expr.N, opened),
                Sensitivity: 1,
                FalseAlarm: 0);
        }

        protected override Rates<T> PerItem<T>(T n, int size, Population<T> items, Assay assay)
        {
            var branch = Branch<T>.Root(T.Pow(2, n));
            var total = Rates<T>.Effort(tests: 1 / branch.Size, handlings: 1);
            for (var stage = 0; stage < size; stage++)
            {
                // The whole size matters only to a dilution table, which ends far below the cap on the exponent.
                var test = assay.At<T>(stage, 1 << Math.Min(size - stage, LargestExponent));
                var opened = branch.Opened(test, items);
                var half = branch.Size / 2;
                total += Rates<T>.Effort(tests: opened / half, handlings: opened);
                branch = branch.SubPool(half, test, items);
            }

            return total + branch.Calls(assay.At<T>(size, 1));
        }

        protected override double UnexplainedPools(int n, double p, Assay assay)
        {
            var branch = Branch<Real>.Root(PoolSize(n));
            var perItem = 0.0;
            for (var stage = 0; stage < n; stage++)
            {
                var size = 1 << (n - stage);
                var half = size / 2;
                var test = assay.At<Real>(stage, size);
                var halves = Silence.Of(assay.At<Real>(stage + 1, half), p, half, count: 2);
                perItem += halves.After(test, branch.IfAny.Value, branch.IfNone.Value) / size;
                branch = branch.SubPool(half, test, new(p));
            }

            return perItem;
        }
    }

    private sealed record SumsOverStages() : Notice("halving-sums-over-stages")
    {
        public override string Wording(Terms terms) =>
            "The mean of halving is a sum over its n stages, so n is a whole number.";
    }

    private sealed record NIsExponent() : Notice("n-is-exponent")
    {
        public override string Wording(Terms terms) =>
            $"For halving it is the exponent: {terms.Given(Settings.N, "5")} is a pool of 32.";
    }
}

using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>
/// Pairwise testing (Yao and Hwang, 1990): pool the first two items of a queue. If the pool is positive, test the
/// first. If that is negative the second is called positive; if not, the second goes back to the front of the queue.
/// </summary>
internal sealed class PairwiseProcedure() : Procedure(
    "pairwise", "Pairwise", Layout, new PairwiseModel { DiscreteReason = new Alternates(), LargestSearchedN = 1024 })
{
    private const int Pair = 2;

    private static Shape Layout => new()
    {
        Describe = n => $"pairwise testing of {n:N0} items",
        Rounds = n => 2 * n - 1,
        LargestN = 100_000,
        LargestPool = _ => Pair,
    };

    internal override Protocol Start(ProtocolSetup setup) => new PairwiseProtocol(setup.N);

    private sealed class PairwiseModel : RateModel
    {
        protected override Rates<Expr>? ClosedForm(Conditions conditions) =>
            conditions.Assay.IsPerfect ? Perfect(Expr.N, Expr.P) : null;

        protected override Rates<T> PerItem<T>(T n, int size, Population<T> items, Assay assay) =>
            assay.IsPerfect ? Perfect(n, items.P) : WithErrors(size, items.P, assay);

        protected override double? WorstSensitivity(int n, double p, Assay assay)
        {
            var worst = 1.0;
            WithErrors<Real>(n, p, assay, sensitivity => worst = Math.Min(worst, sensitivity.Value));
            return worst;
        }

        private static Rates<T> Perfect<T>(T n, T p)
            where T : IScalar<T>
        {
            var q = 1 - p;
            var square = T.Pow(q, 2);
            var parity = 1 - T.Pow(0 - q, n);
            var tests = (2 - square) / (1 + q) + (square + q - 1) / T.Pow(1 + q, 2) * parity / n;

            // A pair takes 2 − q² tests and one handling more. The last item may be left alone, for one of each.
            var leftAlone = parity / (1 + q) / n;
            var pairs = (tests - leftAlone) / (2 - square);
            return new(tests, Handlings: tests + pairs, Sensitivity: 1, FalseAlarm: 0);
        }

        /// <summary>
        /// Walks along the queue. An item that went back is not a fresh draw, so each position has one chance of
        /// being reached given that its item is positive, and one given that it is negative. Each item's own
        /// sensitivity goes to the observer.
        /// </summary>
        private static Rates<T> WithErrors<T>(int size, T p, Assay assay, Action<T>? observer = null)
            where T : IScalar<T>
        {
            var pool = assay.At<T>(TwoStage.Pools, Pair);
            var single = assay.At<T>(TwoStage.Single, 1);
            var q = 1 - p;
            var pairIfNegative = pool.Positive(p);
            var found = pool.Sensitivity * single.Sensitivity;
            T ifPositive = 1, ifNegative = 1;

            // The chance that the previous pair settled both of its items, so that the queue moves on by two.
            T skipped = 0;

            // The chance that the previous pair called this item positive untested, given that it is positive.
            T inferred = 0;
            var total = Rates<T>.Zero;
            for (var left = size; left > 1; left--)
            {
                var positive = p * ifPositive;
                var negative = q * ifNegative;
                var pairs = positive + negative;
                var singles = positive * pool.Sensitivity + negative * pairIfNegative;

                // A first item that is missed has its partner called positive, whatever that is.
                var missed = single.Miss * pool.Sensitivity * positive;
                var cleared = pool.Sensitivity * single.Specificity * negative;
                observer?.Invoke(ifPositive * found + inferred);
                inferred = missed + cleared;
                total += new Rates<T>(
                    Tests: pairs + singles,
                    Handlings: 2 * pairs + singles,
                    Sensitivity: ifPositive * found + missed + cleared,
                    FalseAlarm: single.FalseAlarm * ifNegative * pairIfNegative + missed
                        + pool.FalseAlarm * single.Specificity * negative);

                ifPositive = skipped + positive * found + single.FalseAlarm * pool.Sensitivity * negative;
                ifNegative = skipped + positive * found + single.FalseAlarm * pool.FalseAlarm * negative;
                skipped = (1 - found) * positive + (1 - single.FalseAlarm * pairIfNegative) * negative;
            }

            var last = p * ifPositive + q * ifNegative;
            observer?.Invoke(ifPositive * single.Sensitivity + inferred);
            total += new Rates<T>(last, last, ifPositive * single.Sensitivity, ifNegative * single.FalseAlarm);
            return total / size;
        }
    }

    private sealed class PairwiseProtocol(int n) : Protocol(n)
    {
        internal override Protocol Twin() => new PairwiseProtocol(Items);

        private protected override void Begin() => ContinueFrom(0);

        private protected override void Advance(ReadOnlySpan<Pool> pools, ReadOnlySpan<bool> results)
        {
            var item = pools[0].First;
            if (pools[0].Count != Pair)
                AfterSingle(item, results[0]);
            else if (results[0])
                Ask(TwoStage.Single, item);
            else
                ContinueFrom(item + Pair);
        }

        private void AfterSingle(int item, bool isPositive)
        {
            var partner = item + 1;
            if (isPositive)
            {
                CallPositive(item);
                ContinueFrom(partner);
            }
            else if (partner < Items)
            {
                CallPositive(partner);
                ContinueFrom(partner + 1);
            }
        }

        private void ContinueFrom(int item)
        {
            var count = Math.Min(Pair, Items - item);
            if (count > 0)
                Ask(TwoStage.Of(count), item, count);
        }
    }

    private sealed record Alternates() : Notice("pairwise-mean-alternates")
    {
        public override string Wording(Terms terms) =>
            "The mean of pairwise testing holds (-q)^n, which has no real value between whole numbers.";
    }
}

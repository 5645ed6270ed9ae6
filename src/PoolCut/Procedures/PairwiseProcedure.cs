using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>
/// Pairwise testing (Yao and Hwang, 1990): pool the first two items of a queue. If the pool is positive, test the first.
/// If that is negative the second is called positive; if not, the second goes back to the front of the queue.
/// </summary>
internal sealed class PairwiseProcedure() : Procedure("pairwise", "Pairwise", 2)
{
    internal override int LargestN => 100_000;

    private protected override string DiscreteReason =>
        "The mean of pairwise testing holds (-q)^n, which has no real value between whole numbers.";

    internal override double LargestPool(double n) => 2;

    internal override double? Rounds(double n) => 2 * n - 1;

    internal override string Describe(int n) => $"pairwise testing of {n:N0} items";

    internal override Protocol Start(int n, double? p, Conditions conditions, CancellationToken cancellation) => new Run(n);

    private protected override Rates<Expr>? ClosedForm(Assay assay) => assay.IsPerfect ? base.ClosedForm(assay) : null;

    private protected override Rates<T> PerItem<T>(T n, int size, T p, Assay assay) =>
        assay.IsPerfect ? Perfect(n, p) : WithErrors(size, p, assay);

    private static Rates<T> Perfect<T>(T n, T p)
        where T : IScalar<T>
    {
        var q = 1 - p;
        T square = T.Pow(q, 2), parity = 1 - T.Pow(0 - q, n);
        var tests = (2 - square) / (1 + q) + (square + q - 1) / T.Pow(1 + q, 2) * parity / n;

        // A pair takes 2 − q² tests and one handling more. The last item is left alone with chance parity / (1 + q).
        return new(tests, tests + (tests - parity / (1 + q) / n) / (2 - square), 1, 0);
    }

    /// <summary>
    /// Walks along the queue. An item that went back is no longer a fresh draw, so each position has one chance of being
    /// reached given that its item is positive, and one given that it is negative.
    /// </summary>
    private static Rates<T> WithErrors<T>(int size, T p, Assay assay)
        where T : IScalar<T>
    {
        Reading<T> pool = assay.At<T>(0, 2), single = assay.At<T>(1, 1);
        T q = 1 - p, pairIfNegative = pool.Positive(p), found = pool.Sensitivity * single.Sensitivity;
        T ifPositive = 1, ifNegative = 1, skipped = 0;
        var total = Rates<T>.Zero;
        for (var left = size; left > 1; left--)
        {
            T positive = p * ifPositive, negative = q * ifNegative;
            T pairs = positive + negative, singles = positive * pool.Sensitivity + negative * pairIfNegative;
            var missed = single.Miss * pool.Sensitivity * positive;
            total += new Rates<T>(
                pairs + singles,
                2 * pairs + singles,
                ifPositive * found + missed + pool.Sensitivity * single.Specificity * negative,
                single.FalseAlarm * ifNegative * pairIfNegative + missed + pool.FalseAlarm * single.Specificity * negative);

            ifPositive = skipped + positive * found + single.FalseAlarm * pool.Sensitivity * negative;
            ifNegative = skipped + positive * found + single.FalseAlarm * pool.FalseAlarm * negative;
            skipped = (1 - found) * positive + (1 - single.FalseAlarm * pairIfNegative) * negative;
        }

        var last = p * ifPositive + q * ifNegative;
        return (total + new Rates<T>(last, last, ifPositive * single.Sensitivity, ifNegative * single.FalseAlarm)) / size;
    }

    private sealed class Run(int n) : Protocol(n)
    {
        internal override Protocol Twin() => new Run(Items);

        private protected override void Begin() => Continue(0);

        private protected override void Advance(ReadOnlySpan<Pool> pools, ReadOnlySpan<bool> results)
        {
            var (item, isPair) = (pools[0].First, pools[0].Count == 2);
            if (isPair && results[0])
            {
                Ask(1, item);
                return;
            }

            if (results[0])
                CallPositive(item);
            else if (!isPair && item + 1 < Items)
                CallPositive(item + 1);
            Continue(results[0] ? item + 1 : item + 2);
        }

        private void Continue(int item)
        {
            if (item + 1 < Items)
                Ask(0, item, 2);
            else if (item < Items)
                Ask(1, item);
        }
    }
}

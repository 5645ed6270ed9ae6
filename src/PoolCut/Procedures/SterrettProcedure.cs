using PoolCut.Formulas;
using PoolCut.Laboratory;

namespace PoolCut.Procedures;

/// <summary>
/// Sterrett (1957): in a positive pool, test items in turn until one reads positive, then start again on the rest. If all
/// but the last read negative, the last is called positive untested.
/// </summary>
internal sealed class SterrettProcedure() : Procedure("sterrett", "Sterrett", 2)
{
    internal override int LargestN => 10_000;

    internal override double? Rounds(double n) => 2 * n - 1;

    internal override string Describe(int n) => $"Sterrett pools of {n:N0}";

    internal override Protocol Start(int n, double? p, Conditions conditions, CancellationToken cancellation) => new Run(n);

    /// <summary>The closed form cancels as p → 0, so only the prover uses it.</summary>
    private protected override Rates<Expr>? ClosedForm(Assay assay)
    {
        if (!assay.IsPerfect)
            return null;
        Expr n = Expr.N, p = Expr.P, q = Expr.Q;
        var tests = 2 - q + (2 * q - Expr.Any(p, n + 1) / p) / n;

        // Beyond one handling a test: n − 1 in the first pool, and m − 1 in the pool of m that follows a positive.
        return new(tests, tests + (n - 1) / n * (1 + p * (n - 2) / 2), 1, 0);
    }

    /// <summary>
    /// Walks along the items. The past depends on the items that are left only through whether they hold a positive, so
    /// each of the two states (about to pool, testing in turn) has one chance given that they do and one given that they do not.
    /// </summary>
    private protected override Rates<T> PerItem<T>(T n, int size, T p, Assay assay)
    {
        var single = assay.At<T>(1, 1);
        T q = 1 - p, reads = single.Positive(p), any = T.Any(p, n), none = T.None(p, n);
        T poolIfAny = 1, poolIfNone = 1, scanIfAny = 0, scanIfNone = 0;
        var total = Rates<T>.Zero;
        for (var left = size; left > 1; left--)
        {
            var pool = assay.At<T>(0, left);
            scanIfAny += poolIfAny * pool.Sensitivity;
            scanIfNone += poolIfNone * pool.FalseAlarm;
            T pools = poolIfAny * any + poolIfNone * none, singles = scanIfAny * any + scanIfNone * none;
            (any, none) = (T.Any(p, left - 1), T.None(p, left - 1));
            total += new Rates<T>(
                pools + singles,
                left * pools + singles,
                scanIfAny * single.Sensitivity,
                single.FalseAlarm * (scanIfAny * any + scanIfNone * none));

            poolIfNone = single.Sensitivity * p * scanIfAny + single.FalseAlarm * q * scanIfNone;
            scanIfNone = single.Miss * p * scanIfAny + single.Specificity * q * scanIfNone;
            poolIfAny = scanIfAny * reads;
            scanIfAny *= 1 - reads;
        }

        var last = p * poolIfAny + q * poolIfNone;
        total += new Rates<T>(last, last, poolIfAny * single.Sensitivity + scanIfAny, poolIfNone * single.FalseAlarm + scanIfNone);
        return total / n;
    }

    private sealed class Run(int n) : Protocol(n)
    {
        internal override Protocol Twin() => new Run(Items);

        private protected override void Begin() => Ask(0, 0, Items);

        private protected override void Advance(ReadOnlySpan<Pool> pools, ReadOnlySpan<bool> results)
        {
            var (item, left) = (pools[0].First, Items - pools[0].First - 1);
            if (pools[0].Count > 1)
            {
                if (results[0])
                    Ask(1, item);
            }
            else if (results[0])
            {
                CallPositive(item);
                if (left > 0)
                    Ask(left > 1 ? 0 : 1, item + 1, left);
            }
            else if (left == 1)
            {
                CallPositive(item + 1);
            }
            else if (left > 1)
            {
                Ask(1, item + 1);
            }
        }
    }
}

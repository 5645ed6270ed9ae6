using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>
/// Sterrett (1957): in a positive pool, test items in turn until one reads positive, then start again on the rest. If
/// all but the last read negative, the last is called positive untested.
/// </summary>
internal sealed class SterrettProcedure()
    : Procedure("sterrett", "Sterrett", Layout, new SterrettModel { LargestSearchedN = 1024 })
{
    private static Shape Layout => new()
    {
        Describe = n => $"Sterrett pools of {n:N0}",
        Rounds = n => 2 * n - 1,
        LargestN = 10_000,
    };

    internal override Protocol Start(ProtocolSetup setup) => new SterrettProtocol(setup.N);

    private sealed class SterrettModel : RateModel
    {
        /// <summary>The closed form cancels as p → 0, so only the prover uses it.</summary>
        protected override Rates<Expr>? ClosedForm(Conditions conditions)
        {
            if (!conditions.Assay.IsPerfect)
                return null;
            Expr n = Expr.N, p = Expr.P, q = Expr.Q;
            var tests = 2 - q + (2 * q - Expr.Any(p, n + 1) / p) / n;

            // Beyond one handling a test: n − 1 in the first pool, and m − 1 in the pool of m that follows a positive.
            var handlings = tests + (n - 1) / n * (1 + p * (n - 2) / 2);
            return new(tests, handlings, Sensitivity: 1, FalseAlarm: 0);
        }

        protected override Rates<T> PerItem<T>(T n, int size, Population<T> items, Assay assay) =>
            Walk(n, size, items.P, assay);

        protected override double? WorstSensitivity(int n, double p, Assay assay)
        {
            var worst = 1.0;
            Walk<Real>(n, n, p, assay, sensitivity => worst = Math.Min(worst, sensitivity.Value));
            return worst;
        }

        /// <summary>
        /// Walks along the items. The past depends on the items that are left only through whether they hold a
        /// positive, so each of the two states (about to pool, scanning in turn) has one chance given that they hold
        /// any, and one given that they hold none. Each item's own sensitivity goes to the observer.
        /// </summary>
        private static Rates<T> Walk<T>(T n, int size, T p, Assay assay, Action<T>? observer = null)
            where T : IScalar<T>
        {
            var single = assay.At<T>(TwoStage.Single, 1);
            var q = 1 - p;
            var reads = single.Positive(p);
            var any = T.Any(p, n);
            var none = T.None(p, n);
            T poolIfAny = 1, poolIfNone = 1;
            T scanIfAny = 0, scanIfNone = 0;
            var total = Rates<T>.Zero;
            for (var left = size; left > 1; left--)
            {
                // Pool the items that are left; a positive pool starts a scan.
                var pool = assay.At<T>(TwoStage.Pools, left);
                scanIfAny += poolIfAny * pool.Sensitivity;
                scanIfNone += poolIfNone * pool.FalseAlarm;
                var pools = poolIfAny * any + poolIfNone * none;
                var singles = scanIfAny * any + scanIfNone * none;

                // Test the first of them. From here on, "any" and "none" speak of the items after it.
                any = T.Any(p, left - 1);
                none = T.None(p, left - 1);
                var found = scanIfAny * single.Sensitivity;
                observer?.Invoke(found);
                total += new Rates<T>(
                    Tests: pools + singles,
                    Handlings: left * pools + singles,
                    Sensitivity: found,
                    FalseAlarm: single.FalseAlarm * (scanIfAny * any + scanIfNone * none));

                // If it reads positive the rest are pooled; if not, the scan goes on.
                poolIfNone = single.Sensitivity * p * scanIfAny + single.FalseAlarm * q * scanIfNone;
                scanIfNone = single.Miss * p * scanIfAny + single.Specificity * q * scanIfNone;
                poolIfAny = scanIfAny * reads;
                scanIfAny *= 1 - reads;
            }

            // The last item is tested if it would start a pool, and called positive if a scan reaches it.
            var last = p * poolIfAny + q * poolIfNone;
            var lastFound = poolIfAny * single.Sensitivity + scanIfAny;
            observer?.Invoke(lastFound);
            total += new Rates<T>(
                Tests: last,
                Handlings: last,
                Sensitivity: lastFound,
                FalseAlarm: poolIfNone * single.FalseAlarm + scanIfNone);
            return total / n;
        }
    }

    private sealed class SterrettProtocol(int n) : Protocol(n)
    {
        internal override Protocol Twin() => new SterrettProtocol(Items);

        private protected override void Begin() => Ask(TwoStage.Pools, first: 0, Items);

        private protected override void Advance(ReadOnlySpan<Pool> pools, ReadOnlySpan<bool> results)
        {
            if (pools[0].Count == 1)
                AfterSingle(pools[0].First, results[0]);
            else if (results[0])
                Ask(TwoStage.Single, pools[0].First);
        }

        private void AfterSingle(int item, bool isPositive)
        {
            if (isPositive)
                CallPositive(item);

            var next = item + 1;
            var left = Items - next;
            if (left == 0)
                return;
            if (isPositive)
                Ask(TwoStage.Of(left), next, left);
            else if (left == 1)
                CallPositive(next);
            else
                Ask(TwoStage.Single, next);
        }
    }
}

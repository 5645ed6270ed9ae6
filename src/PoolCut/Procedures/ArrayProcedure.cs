using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>
/// The square array (Phatarfod and Sudbury, 1994), with or without a master pool. Items where a positive row and column
/// cross are retested; if only rows or only columns are positive, all their items are (Kim et al., 2007).
/// </summary>
internal sealed class ArrayProcedure(bool hasMaster)
    : Procedure(hasMaster ? "master-array" : "square-array", hasMaster ? "Master array" : "Square array", hasMaster ? 2 : 3)
{
    internal override int LargestN => 30_000;

    private protected override string StageNames => hasMaster ? "master, lines, single" : "lines, single";

    private int LineStage => hasMaster ? 1 : 0;

    internal override double Items(double n) => n * n;

    internal override double LargestPool(double n) => hasMaster ? n * n : n;

    internal override double? Rounds(double n) => LineStage + 2;

    internal override int Stages(int n) => LineStage + 2;

    internal override string Describe(int n) => $"{n:N0} × {n:N0} arrays{(hasMaster ? " with a master pool" : "")}";

    internal override Protocol Start(int n, double? p, Conditions conditions, CancellationToken cancellation) => new Run(n, LineStage);

    private protected override Rates<T> PerItem<T>(T n, int size, T p, Assay assay)
    {
        Reading<T> line = assay.At<T>(LineStage, size), single = assay.At<T>(LineStage + 1, 1);
        T se = line.Sensitivity, alarm = line.FalseAlarm, others = n - 1, missed = line.Miss * p;

        // The chance that a line reads positive: any line, and one through an item known to be negative.
        T anyOther = T.Any(p, others), reads = line.Positive(T.Any(p, n)), own = line.Positive(anyOther);

        // The chance that an item is retested, if it is positive and if it is negative: both of its lines read positive,
        // or, in two ways, one does while every line across it reads negative.
        var ifPositive = se * se + Unless(line.Miss, 2 * se * Chance.None(reads, others));
        var hiddenInLine = se * Chance.Hidden(reads, missed, others);
        T ifNegative, pools, handlings;
        if (hasMaster)
        {
            // The master pool splits the negative item's case by whether the rest of the array holds a positive.
            var master = assay.At<T>(0, size * size);
            var rest = n * n - 1;
            var hiddenElsewhere = Unless(alarm, T.None(p, others) * Chance.Hidden(own, line.Miss * anyOther, n));
            var withPositive = line.Youden * anyOther * (own + alarm) + Unless(alarm * alarm, T.Any(p, rest))
                + 2 * ((1 - own) * hiddenInLine + hiddenElsewhere);
            var clean = Unless(alarm, T.None(p, rest) * (alarm + 2 * T.None(alarm, n)));
            var opened = master.Positive(T.Any(p, n * n));
            ifPositive *= master.Sensitivity;
            ifNegative = master.Sensitivity * withPositive + Unless(master.FalseAlarm, clean);
            (pools, handlings) = (1 / (n * n) + 2 * opened / n, 1 + 2 * opened);
        }
        else
        {
            ifNegative = T.Pow(own, 2) + 2 * (1 - own) * (hiddenInLine + Unless(alarm, Chance.None(reads + missed, others)));
            (pools, handlings) = (2 / n, 2);
        }

        var retested = p * ifPositive + (1 - p) * ifNegative;
        return new(pools + retested, handlings + retested, ifPositive * single.Sensitivity, Unless(single.FalseAlarm, ifNegative));
    }

    /// <summary>
    /// The product, dropped whole if the error rate is zero: an expression would keep a power that it cannot see is defined.
    /// </summary>
    private static T Unless<T>(T errorRate, T factor)
        where T : IScalar<T> => errorRate.Equals((T)0) ? 0 : errorRate * factor;

    private sealed class Run(int side, int lineStage) : Protocol(side * side)
    {
        internal override Protocol Twin() => new Run(side, lineStage);

        private protected override void Begin()
        {
            if (lineStage == 0)
                AskLines();
            else
                Ask(0, 0, Items);
        }

        private protected override void Advance(ReadOnlySpan<Pool> pools, ReadOnlySpan<bool> results)
        {
            if (pools[0].Stage > lineStage)
                CallPositives(pools, results);
            else if (pools[0].Stage == lineStage)
                AskSingles(results[..side], results[side..]);
            else if (results[0])
                AskLines();
        }

        private void AskLines()
        {
            for (var row = 0; row < side; row++)
                Ask(lineStage, row * side, side);
            for (var column = 0; column < side; column++)
                Ask(lineStage, column, side, side);
        }

        private void AskSingles(ReadOnlySpan<bool> rows, ReadOnlySpan<bool> columns)
        {
            bool noRow = !rows.Contains(true), noColumn = !columns.Contains(true);
            if (noRow && noColumn)
                return;
            for (var row = 0; row < side; row++)
            {
                for (var column = 0; (rows[row] || noRow) && column < side; column++)
                {
                    if (columns[column] || noColumn)
                        Ask(lineStage + 1, row * side + column);
                }
            }
        }
    }
}

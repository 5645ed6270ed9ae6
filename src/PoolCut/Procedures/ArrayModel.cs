using PoolCut.Laboratory;
using PoolCut.Numerics;
using static PoolCut.Procedures.Chance;

namespace PoolCut.Procedures;

/// <summary>
/// The rows and columns of an array as a screen that picks items to retest. An item is picked if both of its lines read
/// positive or, in two ways, if one does while every line across that one reads negative.
/// </summary>
/// <param name="rows">Null for a square, which has as many rows as its n columns.</param>
/// <param name="hasMaster">Whether one pool of all items comes first. Only a square has one.</param>
internal sealed class ArrayModel(int? rows, bool hasMaster) : RateModel
{
    private readonly int lineStage = ArrayProtocol.LineStage(hasMaster);

    protected override Rates<T> PerItem<T>(T n, int size, Population<T> items, Assay assay)
    {
        var p = items.P;
        var screen = Screen(n, size, p, assay);
        var single = assay.At<T>(lineStage + 1, 1);

        // The items that the pools call positive are retested.
        var retested = p * screen.Sensitivity + (1 - p) * screen.FalseAlarm;
        return new(
            Tests: screen.Tests + retested,
            Handlings: screen.Handlings + retested,
            Sensitivity: screen.Sensitivity * single.Sensitivity,
            FalseAlarm: IfErring(single.FalseAlarm, screen.FalseAlarm));
    }

    protected override double UnexplainedPools(int n, double p, Assay assay)
    {
        var height = rows ?? n;
        var ofRow = Silence(length: n, crossLength: height);
        if (!hasMaster)
            return ofRow.At(p) / n + Silence(length: height, crossLength: n).At(p) / height;

        var items = n * n;
        var master = assay.At<Real>(ArrayProtocol.MasterStage, items);
        var square = new ArraySilence(n, assay.At<Real>(lineStage, n), ofRow);
        return (square.OfAllLines(p).After(master) + 2.0 * n * square.OfRowInArray(p).After(master)) / items;

        LineSilence Silence(int length, int crossLength) => new(length, crossLength, assay, lineStage);
    }

    private static Rates<T> Rectangle<T>(ArrayLine<T> row, ArrayLine<T> column)
        where T : IScalar<T> => new(
        Tests: 1 / row.Length + 1 / column.Length,
        Handlings: 2,
        Sensitivity: row.Test.Sensitivity * column.Test.Sensitivity
            + row.UncrossedAtPositive(column) + column.UncrossedAtPositive(row),
        FalseAlarm: row.ReadsAtNegative * column.ReadsAtNegative
            + row.UncrossedAtNegative(column) + column.UncrossedAtNegative(row));

    /// <summary>
    /// A rectangle with equal terms gathered, which keeps the expression short and its enclosure tight.
    /// </summary>
    private static Rates<T> Square<T>(ArrayLine<T> line)
        where T : IScalar<T> => new(
        Tests: 2 / line.Length,
        Handlings: 2,
        Sensitivity: PickedIfPositive(line),
        FalseAlarm: T.Pow(line.ReadsAtNegative, 2) + 2 * line.UncrossedAtNegative(line));

    private static T PickedIfPositive<T>(ArrayLine<T> line)
        where T : IScalar<T> => line.Test.Sensitivity * line.Test.Sensitivity + 2 * line.UncrossedAtPositive(line);

    /// <summary>The master pool splits a negative item's case by whether the rest holds a positive.</summary>
    private static Rates<T> BehindMaster<T>(ArrayLine<T> line, T p, Reading<T> master)
        where T : IScalar<T>
    {
        var n = line.Length;
        var alarm = line.Test.FalseAlarm;
        var reads = line.ReadsAtNegative;
        var rest = n * n - 1;

        var hiddenElsewhere =
            IfErring(alarm, T.None(p, line.Others) * Hidden(reads, line.Test.Miss * line.AnyOther, n));
        var byBothLines = line.Test.Youden * line.AnyOther * (reads + alarm) + IfErring(alarm * alarm, T.Any(p, rest));
        var pickedWithPositive = byBothLines + 2 * ((1 - reads) * line.FindsAlone(line) + hiddenElsewhere);
        var pickedWithNone = IfErring(alarm, T.None(p, rest) * (alarm + 2 * T.None(alarm, n)));

        var opened = master.Positive(T.Any(p, n * n));
        return new(
            Tests: 1 / (n * n) + 2 * opened / n,
            Handlings: 1 + 2 * opened,
            Sensitivity: PickedIfPositive(line) * master.Sensitivity,
            FalseAlarm: master.Sensitivity * pickedWithPositive + IfErring(master.FalseAlarm, pickedWithNone));
    }

    private Rates<T> Screen<T>(T n, int size, T p, Assay assay)
        where T : IScalar<T>
    {
        var row = new ArrayLine<T>(n, p, assay.At<T>(lineStage, size));
        if (rows is { } height)
            return Rectangle(row, column: new ArrayLine<T>(height, p, assay.At<T>(lineStage, height)));
        return hasMaster ? BehindMaster(row, p, assay.At<T>(ArrayProtocol.MasterStage, size * size)) : Square(row);
    }
}

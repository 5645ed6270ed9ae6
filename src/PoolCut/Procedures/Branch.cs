using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>A pool of a hierarchy, with the chance that it is tested.</summary>
/// <param name="Size">Its number of items.</param>
/// <param name="IfAny">The chance that it is tested, given that it holds a positive.</param>
/// <param name="IfNone">The chance that it is tested, given that it holds none.</param>
internal readonly record struct Branch<T>(T Size, T IfAny, T IfNone)
    where T : IScalar<T>
{
    /// <summary>The first pool, which is always tested.</summary>
    public static Branch<T> Root(T size) => new(size, 1, 1);

    /// <summary>The chance that it is tested and reads positive, so that its sub-pools are tested.</summary>
    public T Opened(Reading<T> test, Population<T> items) => OpenedGiven(knownClean: 0, test, items);

    public Branch<T> SubPool(T size, Reading<T> test, Population<T> items) =>
        new(size, IfAny: IfAny * test.Sensitivity, IfNone: OpenedGiven(size, test, items));

    /// <summary>The calls made by the test of a single item.</summary>
    public Rates<T> Calls(Reading<T> test) =>
        new(Tests: 0, Handlings: 0, Sensitivity: IfAny * test.Sensitivity, FalseAlarm: IfNone * test.FalseAlarm);

    /// <summary>The chance that it is opened, given that so many of its items are negative.</summary>
    private T OpenedGiven(T knownClean, Reading<T> test, Population<T> items)
    {
        var unknown = Size - knownClean;
        return IfAny * test.Sensitivity * items.Any(unknown, knownClean)
            + test.FalseAlarm * IfNone * items.None(unknown, knownClean);
    }
}

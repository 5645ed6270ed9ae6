using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>A pool of a hierarchy, with the chance that it is tested given that it holds a positive, and given that it does not.</summary>
internal readonly record struct Branch<T>(T Size, T IfAny, T IfNone)
    where T : IScalar<T>
{
    /// <summary>The chance that it is tested and reads positive, so that its sub-pools are tested.</summary>
    public T Opened(Reading<T> test, T p) => IfAny * test.Sensitivity * T.Any(p, Size) + test.FalseAlarm * IfNone * T.None(p, Size);

    public Branch<T> SubPool(T size, Reading<T> test, T p) => new(
        size,
        IfAny * test.Sensitivity,
        IfAny * test.Sensitivity * T.Any(p, Size - size) + test.FalseAlarm * IfNone * T.None(p, Size - size));

    /// <summary>The calls made by the test of a single item.</summary>
    public Rates<T> Calls(Reading<T> test) => new(0, 0, IfAny * test.Sensitivity, IfNone * test.FalseAlarm);
}

using PoolCut.Numerics;

namespace PoolCut.Laboratory;

/// <summary>The error rates of one test.</summary>
internal readonly record struct Reading<T>(T Sensitivity, T Specificity)
    where T : IScalar<T>
{
    public T Miss => 1 - Sensitivity;

    public T FalseAlarm => 1 - Specificity;

    /// <summary>Youden's J = Se + Sp − 1.</summary>
    public T Youden => Sensitivity - FalseAlarm;

    /// <summary>The chance of reading positive, from the chance that the pool holds a positive.</summary>
    public T Positive(T holdsPositive) => FalseAlarm + Youden * holdsPositive;
}

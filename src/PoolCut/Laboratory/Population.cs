using PoolCut.Formulas;
using PoolCut.Numerics;

namespace PoolCut.Laboratory;

/// <summary>How positives fall among the items of one first pool.</summary>
/// <param name="P">The chance that an item is positive.</param>
/// <param name="Correlation">That of any two of the items; 0 if they are independent.</param>
internal readonly record struct Population<T>(T P, double Correlation = 0)
    where T : IScalar<T>
{
    /// <summary>The chance that so many items hold a positive.</summary>
    public T Any(T items) => Any(items, knownClean: 0);

    /// <summary>The same, given that some other items are negative.</summary>
    public T Any(T items, T knownClean) => (P, items, knownClean) switch
    {
        _ when Correlation == 0 => T.Any(P, items),
        (Real p, Real count, Real known) => -Floating.ExpM1(Clusters.LogClean(p, Correlation, count, known)),
        _ => 1 - None(items, knownClean),
    };

    /// <summary>The chance that so many items are all negative, given that some others are.</summary>
    public T None(T items, T knownClean) => (P, items, knownClean) switch
    {
        _ when Correlation == 0 => T.None(P, items),
        (Real p, Real count, Real known) => Math.Exp(Clusters.LogClean(p, Correlation, count, known)),
        (Expr p, Expr count, Expr known) => (T)(object)Clusters.Clean(p, Correlation, count, known),
        _ => throw new NotSupportedException(),
    };
}

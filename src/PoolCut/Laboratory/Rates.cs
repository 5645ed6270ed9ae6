using PoolCut.Numerics;

namespace PoolCut.Laboratory;

/// <summary>What a way of testing spends and finds, averaged over the items of a cohort.</summary>
/// <param name="Tests">Expected tests per item.</param>
/// <param name="Handlings">Expected times that an item's sample is put into a pool or a single test.</param>
/// <param name="Sensitivity">The chance that a positive item is called positive.</param>
/// <param name="FalseAlarm">The chance that a negative item is called positive, which keeps its digits.</param>
internal readonly record struct Rates<T>(T Tests, T Handlings, T Sensitivity, T FalseAlarm)
    where T : IScalar<T>
{
    /// <summary>With several diseases, the calls for each; else null.</summary>
    public Calls<T>[]? ByDisease { get; init; }

    public static Rates<T> Zero => new(0, 0, 0, 0);

    /// <summary>Tests and handlings that call no item.</summary>
    public static Rates<T> Effort(T tests, T handlings) => new(tests, handlings, Sensitivity: 0, FalseAlarm: 0);

    public static Rates<T> operator +(Rates<T> a, Rates<T> b) =>
        new(a.Tests + b.Tests, a.Handlings + b.Handlings, a.Sensitivity + b.Sensitivity, a.FalseAlarm + b.FalseAlarm)
        {
            ByDisease = a.ByDisease is { } x && b.ByDisease is { } y ? Sum(x, y) : a.ByDisease ?? b.ByDisease,
        };

    public static Rates<T> operator *(T k, Rates<T> a) =>
        new(k * a.Tests, k * a.Handlings, k * a.Sensitivity, k * a.FalseAlarm)
        {
            ByDisease = a.ByDisease is { } calls ? Times(k, calls) : null,
        };

    public static Rates<T> operator /(Rates<T> a, T k) =>
        new(a.Tests / k, a.Handlings / k, a.Sensitivity / k, a.FalseAlarm / k)
        {
            ByDisease = a.ByDisease is { } calls ? Times(1 / k, calls) : null,
        };

    /// <summary>The same effort and false alarms, with another's sensitivities.</summary>
    public Rates<T> FindingAs(Rates<T> other) => this with
    {
        Sensitivity = other.Sensitivity,
        ByDisease = ByDisease?.Zip(other.ByDisease!, (own, theirs) => theirs with { FalseAlarm = own.FalseAlarm })
            .ToArray(),
    };

    private static Calls<T>[] Sum(Calls<T>[] a, Calls<T>[] b) =>
        [.. a.Zip(b, (x, y) => new Calls<T>(x.Sensitivity + y.Sensitivity, x.FalseAlarm + y.FalseAlarm))];

    private static Calls<T>[] Times(T k, Calls<T>[] a) =>
        Array.ConvertAll(a, calls => new Calls<T>(k * calls.Sensitivity, k * calls.FalseAlarm));
}

/// <summary>The chances that an item with one disease, and an item without it, are called positive for it.</summary>
internal readonly record struct Calls<T>(T Sensitivity, T FalseAlarm)
    where T : IScalar<T>;

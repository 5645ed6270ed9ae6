using PoolCut.Procedures;

namespace PoolCut.Planning.Switching;

/// <summary>A way of testing, with its objective as a function of the prevalence: infinite where it breaks a limit.</summary>
internal sealed class Contender(Design? design, Func<double, double> valueAt)
{
    /// <summary>Values that differ by a smaller share than this are a tie.</summary>
    public const double Tie = 1e-13;

    /// <summary>Wins only where everything else breaks a limit.</summary>
    public static Contender Nothing { get; } = new(null, _ => double.MaxValue);

    /// <summary>Null for testing one by one.</summary>
    public Design? Design => design;

    public static bool Beats(double value, double other) => value < other * (1 - Tie);

    public double At(double p) => valueAt(p);

    public bool Beats(Contender other, double p) => this != other && Beats(At(p), other.At(p));
}

/// <summary>A range of prevalence and what is best on it.</summary>
internal readonly record struct Reign(double From, double To, Contender Holder);

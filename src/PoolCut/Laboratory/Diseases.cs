using PoolCut.Notices;
using PoolCut.Numerics;

namespace PoolCut.Laboratory;

/// <summary>
/// Two or three diseases that one test reports on. Under conditions that hold them, a prevalence is the chance that an
/// item has any: pass <see cref="Prevalence"/>. At any other, all their own prevalences move by one factor.
/// </summary>
/// <remarks>A state, or a set of diseases, is a number whose bit d stands for disease d.</remarks>
public sealed class Diseases
{
    /// <summary>The fewest diseases.</summary>
    public const int Fewest = 2;

    /// <summary>The most diseases.</summary>
    public const int Most = 3;

    /// <summary>Joint chances may miss a sum of 1 by the rounding of their last printed digits.</summary>
    private const double SumRounding = 1e-9;

    /// <summary>Newton's method gains at least a third each step, even at a triple root.</summary>
    private const int MostNewtonSteps = 100;

    /// <summary>By disease if they are independent, else by state; all 1 in place of all 0.</summary>
    private readonly double[] weights;

    private Diseases(double[] weights, bool areIndependent, double[] prevalences, double prevalence)
    {
        this.weights = weights;
        AreIndependent = areIndependent;
        Prevalences = prevalences;
        Prevalence = prevalence;
    }

    /// <summary>How many there are.</summary>
    public int Count => Prevalences.Count;

    /// <summary>Whether having one says nothing of having another, at every prevalence.</summary>
    public bool AreIndependent { get; }

    /// <summary>Each disease's own prevalence, as given.</summary>
    public IReadOnlyList<double> Prevalences { get; }

    /// <summary>The chance that an item has at least one, as given.</summary>
    public double Prevalence { get; }

    /// <summary>What they are called; null unless they are <see cref="Named"/>.</summary>
    public IReadOnlyList<string>? Names { get; private init; }

    internal int States => 1 << Count;

    /// <summary>
    /// The level as given. A level runs from 0 to 1, and every prevalence is in proportion to it. It is the prevalence
    /// of the commonest of independent diseases, and otherwise the chance of having any.
    /// </summary>
    internal double Level => AreIndependent ? Prevalences.Max() : Prevalence;

    /// <summary>Whether a prevalence stands for the level, so that a model can be written in it exactly.</summary>
    internal bool IsByLevel { get => field || !AreIndependent; private init; }

    /// <summary>Independent diseases.</summary>
    /// <exception cref="PoolCutException">There are too few or too many, or one is no probability.</exception>
    public static Diseases Independent(params IReadOnlyList<double> prevalences)
    {
        if (prevalences.Count is < Fewest or > Most)
            throw new PoolCutException(new DiseaseCountOutOfRange(prevalences.Count));
        var given = Checked(prevalences);
        var weights = given.Max() > 0 ? given : Array.ConvertAll(given, _ => 1.0);
        return new(weights, areIndependent: true, given, AnyOf(given));
    }

    /// <summary>An item's chances of the states 00 10 01 11, or 000 100 010 110 001 101 011 111.</summary>
    /// <exception cref="PoolCutException">There are not 4 or 8 probabilities that add up to 1.</exception>
    public static Diseases Joint(params IReadOnlyList<double> chances)
    {
        if (chances.Count is not (1 << Fewest or 1 << Most))
            throw new PoolCutException(new JointCountWrong(chances.Count));
        var given = Checked(chances);
        if (Math.Abs(given.Sum() - 1) > SumRounding)
            throw new PoolCutException(new JointSumWrong(given.Sum()));
        var diseases = Enumerable.Range(0, int.Log2(given.Length));
        var any = Meeting<Real>(given, set: given.Length - 1).Value;
        var weights = any > 0 ? given : Array.ConvertAll(given, _ => 1.0);
        double[] prevalences = [.. diseases.Select(disease => Math.Min(1, Meeting<Real>(given, 1 << disease).Value))];
        return new(weights, areIndependent: false, prevalences, Math.Min(1, any));
    }

    /// <summary>The same diseases, with a name for each.</summary>
    /// <exception cref="PoolCutException">There are too few or too many names, or two are alike.</exception>
    public Diseases Named(params IReadOnlyList<string> names)
    {
        if (names.Count != Count)
            throw new PoolCutException(new TargetsDiffer(Settings.DiseaseNames, names.Count, Count));
        if (names.Distinct().Count() < Count)
            throw new PoolCutException(new DiseaseNamesRepeat());
        return new(weights, AreIndependent, [.. Prevalences], Prevalence) { Names = [.. names] };
    }

    /// <summary>Each disease's own prevalence, where an item has any with chance <paramref name="p"/>.</summary>
    public IReadOnlyList<double> PrevalencesAt(double p)
    {
        if (p == Prevalence && !(AreIndependent && IsByLevel))
            return Prevalences;
        var mix = At<Real>(p);
        return [.. Enumerable.Range(0, Count).Select(disease => mix.Prevalence(disease).Value)];
    }

    internal static bool Holds(int set, int disease) => (set >> disease & 1) == 1;

    /// <summary>The same diseases, with the level in place of the prevalence.</summary>
    internal Diseases ByLevel() =>
        new(weights, AreIndependent, [.. Prevalences], Prevalence) { IsByLevel = true };

    /// <summary>The chances at one prevalence, which must be a number unless <see cref="IsByLevel"/>.</summary>
    internal Mix<T> At<T>(T p)
        where T : IScalar<T> => new(this, IsByLevel ? p : LevelAt(((Real)(object)p).Value));

    /// <summary><see cref="Level"/>, exactly as its parts were typed. It needs some disease to be present.</summary>
    internal T GivenLevel<T>()
        where T : IScalar<T> => AreIndependent ? Level : Meeting<T>(weights, States - 1);

    /// <summary>A disease's prevalence for each unit of the level.</summary>
    internal T Share<T>(int disease)
        where T : IScalar<T> => AreIndependent ? (T)weights[disease] / weights.Max() : JointShare<T>(1 << disease);

    /// <summary>Of the items with any disease, the share that have one of a set. Not for independent ones.</summary>
    internal T JointShare<T>(int set)
        where T : IScalar<T> => Meeting<T>(weights, set) / Meeting<T>(weights, States - 1);

    /// <summary>Whether no item has this disease at any level.</summary>
    internal bool IsAbsent(int disease) => Share<Real>(disease).Value == 0;

    /// <summary>Whether every item with any disease has this one. Not for independent ones.</summary>
    internal bool IsInEveryCase(int disease) =>
        Enumerable.Range(1, States - 1).All(state => Holds(state, disease) || weights[state] == 0);

    private static double[] Checked(IReadOnlyList<double> chances) => Array.ConvertAll(
        [.. chances],
        chance => chance is >= 0 and <= 1
            ? Math.Abs(chance)
            : throw new PoolCutException(new DiseaseChanceOutOfRange(chance)));

    private static double AnyOf(IEnumerable<double> independent) =>
        independent.Aggregate(0.0, (any, next) => any + (1 - any) * next);

    /// <summary>The sum over the states that hold a disease of the set.</summary>
    private static T Meeting<T>(double[] byState, int set)
        where T : IScalar<T>
    {
        T sum = 0;
        for (var state = 1; state < byState.Length; state++)
        {
            if ((state & set) != 0)
                sum += byState[state];
        }

        return sum;
    }

    /// <summary>The chance of any disease is concave in the level, so Newton's steps rise to it from 0.</summary>
    private double LevelAt(double any)
    {
        if (any == Prevalence || any == 1)
            return any == Prevalence ? Level : 1;
        var top = weights.Max();
        var level = 0.0;
        for (var step = 0; step < MostNewtonSteps; step++)
        {
            var (value, slope) = (0.0, 0.0);
            foreach (var weight in weights)
            {
                var share = weight / top;
                slope = slope * (1 - share * level) + (1 - value) * share;
                value += (1 - value) * share * level;
            }

            var next = Math.Min(1, level + (any - value) / slope);
            if (!(next > level))
                break;
            level = next;
        }

        return level;
    }
}

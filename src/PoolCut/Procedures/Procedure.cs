using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>A family of pooled testing designs with one parameter n: a pool size, an array's side, or halving's exponent.</summary>
public abstract partial class Procedure
{
    private protected Procedure(string name, string title, double minN) => (Name, Title, MinN) = (name, title, minN);

    /// <summary>Test a pool of n; if it is positive, test each item.</summary>
    public static Procedure Dorfman { get; } = new DorfmanProcedure();

    /// <summary>As <see cref="Dorfman"/>, but the last item is inferred when all before it read negative.</summary>
    public static Procedure ModifiedDorfman { get; } = new ModifiedDorfmanProcedure();

    /// <summary>In a positive pool, test items up to the first positive, then pool the rest.</summary>
    public static Procedure Sterrett { get; } = new SterrettProcedure();

    /// <summary>Test the rows and columns of n × n items, then the items where positive lines cross.</summary>
    public static Procedure SquareArray { get; } = new ArrayProcedure(hasMaster: false);

    /// <summary>Work through a queue of n items two at a time.</summary>
    public static Procedure Pairwise { get; } = new PairwiseProcedure();

    /// <summary>Test a pool of 2^n, then both halves of every positive pool.</summary>
    public static Procedure Halving { get; } = new HalvingProcedure();

    /// <summary>The nested procedure with the fewest expected tests for n items at the given prevalence.</summary>
    public static Procedure Nested { get; } = new NestedProcedure();

    /// <summary>As <see cref="SquareArray"/>, but only after one pool of all items reads positive.</summary>
    public static Procedure MasterArray { get; } = new ArrayProcedure(hasMaster: true);

    /// <summary>The name on the command line, such as <c>square-array</c>.</summary>
    public string Name { get; }

    /// <summary>The name for a heading, such as "Square array".</summary>
    public string Title { get; }

    /// <summary>The least n that a cut-point considers.</summary>
    public double MinN { get; }

    /// <summary>The pools of a fixed hierarchy; null for any other procedure.</summary>
    public virtual PoolTree? Pools => null;

    /// <summary>Every name that a command takes.</summary>
    internal static string[] Names => [.. BuiltIn.Select(entry => entry.Procedure.Name), HierarchyProcedure.Word];

    /// <summary>The least n of a <see cref="Design"/>.</summary>
    internal virtual int SmallestN => 2;

    /// <summary>The largest n of a <see cref="Design"/>.</summary>
    internal virtual int LargestN => 1_000_000_000;

    /// <summary>What the stage values stand for, in order.</summary>
    private protected virtual string StageNames => "pools, single";

    private static (Procedure Procedure, string? Letters)[] BuiltIn =>
    [
        (Dorfman, "d"), (ModifiedDorfman, "md"), (Sterrett, "s"), (SquareArray, "a2"), (Pairwise, "pt"), (Halving, "h"),
        (Nested, null), (MasterArray, null),
    ];

    /// <summary>Finds a built-in procedure by its name or abbreviation, in any letter case.</summary>
    /// <exception cref="PoolCutException">There is none of that name, or it is <c>hierarchical</c>, which needs its pools.</exception>
    public static Procedure Named(string name)
    {
        var word = name.Trim().ToLowerInvariant();
        foreach (var (procedure, letters) in BuiltIn)
        {
            if (word == procedure.Name || word == letters)
                return procedure;
        }

        if (word == HierarchyProcedure.Word)
            throw new PoolCutException("hierarchical needs its pools, for example --pools 4,4,3.");
        var shown = string.Concat(name.Take(40).Select(c => c is >= ' ' and <= '~' ? c : '?'));
        throw new PoolCutException(
            $"There is no procedure '{shown}'. Did you mean {Spelling.Nearest(word, Names)}? "
            + $"The procedures are {string.Join(", ", Names)}.");
    }

    /// <summary>A fixed hierarchy: all sub-pools of every positive pool are tested. Its n is its number of items.</summary>
    public static Procedure Hierarchical(PoolTree pools) =>
        pools.Size > 1 ? new HierarchyProcedure(pools) : throw new PoolCutException("A hierarchy needs at least 2 items.");

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal virtual double Items(double n) => n;

    /// <summary>The most items in one test. It never falls as n grows.</summary>
    internal virtual double LargestPool(double n) => Items(n);

    /// <summary>Rounds in the worst case, never falling as n grows; null if n alone does not fix them.</summary>
    internal abstract double? Rounds(double n);

    /// <summary>How many stage values the assay must have, if it has any.</summary>
    internal virtual int Stages(int n) => 2;

    /// <summary>A phrase such as "Dorfman pools of 11".</summary>
    internal abstract string Describe(int n);

    /// <summary>The protocol, before its first round. Only the best nested procedure needs the prevalence and the limits.</summary>
    internal abstract Protocol Start(int n, double? p, Conditions conditions, CancellationToken cancellation);

    internal virtual Evaluation Evaluate(int n, double p, Conditions conditions, CancellationToken cancellation) =>
        new(Numbers(n, p, conditions.Assay), p, conditions, Items(n), (int?)Rounds(n), LargestPool(n));

    internal Rates<Real> Numbers(int n, double p, Assay assay) => Settled(RealRates(n, p, assay), assay);

    /// <summary>The objective of one design as a multiple of testing one by one, fast enough to scan over p.</summary>
    internal virtual Func<double, double> RatioAt(int n, Conditions conditions) =>
        p => conditions.Ratio(Numbers(n, p, conditions.Assay), p).Value;

    /// <summary>The rates in n and p; null where no single expression covers every n.</summary>
    internal Rates<Expr>? Formula(Assay assay) => ClosedForm(assay) is { } rates ? Settled(rates, assay) : null;

    /// <summary>Refuses conditions that have no meaning for this procedure.</summary>
    internal virtual void Check(int n, Conditions conditions)
    {
        if (conditions.Assay.Stages is { } given && given != Stages(n))
        {
            throw new PoolCutException(
                $"Too {(given < Stages(n) ? "few" : "many")} stage values: {Name} has {Stages(n)} stages here ({StageNames}), "
                + $"but {given} values were given. Give one for each stage.");
        }

        if (LargestPool(n) > conditions.Assay.LargestPool)
            throw new PoolCutException($"{Describe(n)}: {BeyondDilution(LargestPool(n), conditions.Assay)}");
    }

    /// <summary>
    /// The model, written once for numbers and for expressions. It should add only terms of one sign, so that small p loses nothing.
    /// </summary>
    /// <param name="n">The parameter.</param>
    /// <param name="size">The same as a whole number, for loops and dilution; 0 when <see cref="ClosedForm"/> asks for any n.</param>
    /// <param name="p">The prevalence.</param>
    /// <param name="assay">How tests err.</param>
    private protected abstract Rates<T> PerItem<T>(T n, int size, T p, Assay assay)
        where T : IScalar<T>;

    private protected virtual Rates<Real> RealRates(int n, double p, Assay assay) => PerItem<Real>(n, n, p, assay);

    private protected virtual Rates<Expr>? ClosedForm(Assay assay) => assay.Dilution is null ? PerItem(Expr.N, 0, Expr.P, assay) : null;

    /// <summary>Makes exact what a model may only sum to: no procedure misses unless a test does, or errs with a perfect one.</summary>
    private static Rates<T> Settled<T>(Rates<T> rates, Assay assay)
        where T : IScalar<T> =>
        new(rates.Tests, rates.Handlings, assay.NeverMisses ? 1 : rates.Sensitivity, assay.IsPerfect ? 0 : rates.FalseAlarm);

    private static string BeyondDilution(double pool, Assay assay) => assay.LargestPool == assay.Dilution!.LargestSize
        ? $"a pool of {pool:N0} lies beyond the dilution table, which ends at {assay.LargestPool}. Extend it, or use smaller pools."
        : $"in pools above {assay.LargestPool}, diluted sensitivity and specificity add up to 1 or less. Use smaller pools.";
}

using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Notices;

namespace PoolCut.Procedures;

/// <summary>
/// A family of pooled testing designs with one parameter n: a pool size, an array's side, or halving's exponent.
/// </summary>
/// <remarks>A procedure joins three parts: its shape, its model and its protocol.</remarks>
public abstract class Procedure
{
    private protected Procedure(string name, string title, Shape shape, Model model)
    {
        Name = name;
        Title = title;
        Shape = shape;
        Model = model;
    }

    /// <summary>Test a pool of n; if it is positive, test each item.</summary>
    public static Procedure Dorfman { get; } = new DorfmanProcedure();

    /// <summary>As <see cref="Dorfman"/>, but the last item is inferred when all before it read negative.</summary>
    public static Procedure ModifiedDorfman { get; } = new ModifiedDorfmanProcedure();

    /// <summary>In a positive pool, test items up to the first positive, then pool the rest.</summary>
    public static Procedure Sterrett { get; } = new SterrettProcedure();

    /// <summary>Test the rows and columns of n × n items, then the items where positive lines cross.</summary>
    public static Procedure SquareArray { get; } = ArrayProcedure.WithoutMaster();

    /// <summary>Work through a queue of n items two at a time.</summary>
    public static Procedure Pairwise { get; } = new PairwiseProcedure();

    /// <summary>Test a pool of 2^n, then both halves of every positive pool.</summary>
    public static Procedure Halving { get; } = new HalvingProcedure();

    /// <summary>The nested procedure with the fewest expected tests for n items at the given prevalence.</summary>
    public static Procedure Nested { get; } = new NestedProcedure();

    /// <summary>As <see cref="SquareArray"/>, but only after one pool of all items reads positive.</summary>
    public static Procedure MasterArray { get; } = ArrayProcedure.WithMaster();

    /// <summary>The name on the command line, such as <c>square-array</c>.</summary>
    public string Name { get; }

    /// <summary>The name for a heading, such as "Square array".</summary>
    public string Title { get; }

    /// <summary>The least n that a cut-point considers.</summary>
    public double MinN => Shape.MinN;

    /// <summary>The pools of a fixed hierarchy; null for any other procedure.</summary>
    public virtual PoolTree? Pools => null;

    /// <summary>The rows of a rectangular array; null for any other procedure.</summary>
    public virtual int? Rows => null;

    /// <summary>The formula as it was typed, such as "t = 1 + 1/n - q^n"; null for a built-in procedure.</summary>
    public string? Definition { get; private protected init; }

    /// <summary>
    /// The tests per item as they were understood: in n, p and q, with every value put in. It is itself a formula with
    /// the same meaning. Null for a built-in procedure.
    /// </summary>
    public string? ReadAs => Reading?.Text;

    /// <summary>What a user should know of how the formula was read; empty for a built-in procedure.</summary>
    public IReadOnlyList<Notice> Notices => Reading?.Notices ?? [];

    /// <summary>The formula as it was understood; null for a built-in procedure.</summary>
    internal Reading? Reading { get; private protected init; }

    /// <summary>Every name that a command takes.</summary>
    internal static string[] Names => Catalogue.Names;

    /// <summary>Its sizes, and the items, pools, rounds and stages of each.</summary>
    internal Shape Shape { get; }

    /// <summary>What it spends and finds.</summary>
    internal Model Model { get; }

    /// <summary>Finds a built-in procedure by its name or abbreviation, in any letter case.</summary>
    /// <exception cref="PoolCutException">
    /// There is none of that name, or it is <c>hierarchical</c> or <c>rectangular-array</c>, which need more than a
    /// name.
    /// </exception>
    public static Procedure Named(string name) => Catalogue.Find(name) switch
    {
        { Procedure: { } procedure } => procedure,
        { Name: ArrayProcedure.RectangleWord } => throw new PoolCutException(new RectangleNeedsRows()),
        _ => throw new PoolCutException(new HierarchyNeedsPools()),
    };

    /// <summary>As <see cref="SquareArray"/>, but with so many rows. Its n is its number of columns.</summary>
    /// <exception cref="PoolCutException">There are fewer than 2 rows, or more than 30,000.</exception>
    public static Procedure RectangularArray(int rows) => ArrayProcedure.Rectangle(rows);

    /// <summary>
    /// A fixed hierarchy: all sub-pools of every positive pool are tested. Its n is its number of items.
    /// </summary>
    public static Procedure Hierarchical(PoolTree pools) =>
        pools.Size > 1 ? new HierarchyProcedure(pools) : throw new PoolCutException(new HierarchyOfOneItem());

    /// <summary>A procedure given by its tests per item, in n, p and q.</summary>
    /// <param name="testsPerItem">For example <c>1 + 1/n - q^n</c>.</param>
    /// <param name="minN">The least size, the paper's c.</param>
    /// <exception cref="PoolCutException">The text is not a formula, or does not depend on p.</exception>
    public static Procedure FromFormula(string testsPerItem, double minN = 2) =>
        ReadFormula(testsPerItem, new FormulaOptions { MinN = minN });

    /// <summary>A procedure given by its tests per item, with values for its names.</summary>
    /// <param name="testsPerItem">For example <c>1/k + p(1 - q^k)/(1 - q^(k^d))</c>.</param>
    /// <param name="options">The least size, and the values of names such as d.</param>
    /// <exception cref="PoolCutException">
    /// The text is not a formula, has a name without a value, or does not depend on p.
    /// </exception>
    public static Procedure ReadFormula(string testsPerItem, FormulaOptions options)
    {
        ArgumentNullException.ThrowIfNull(testsPerItem);
        ArgumentNullException.ThrowIfNull(options);
        var reading = options.Reader().TestsPerItem(testsPerItem);
        return FormulaProcedure.Create(FormulaProcedure.Define(testsPerItem, reading), reading, options.MinN);
    }

    /// <summary>A procedure given by its mean tests per cohort.</summary>
    /// <param name="mean">For example <c>2n + n^2(1 - 2q^n + q^(2n-1))</c>.</param>
    /// <param name="cohort">The items in a cohort, as a formula in n; by default n.</param>
    /// <param name="minN">The least size, the paper's c.</param>
    /// <exception cref="PoolCutException">
    /// A text is not a formula, the mean does not depend on p, or the cohort does.
    /// </exception>
    public static Procedure FromMean(string mean, string? cohort = null, double minN = 2) =>
        ReadMean(mean, cohort, new FormulaOptions { MinN = minN });

    /// <summary>A procedure given by its mean tests per cohort, with values for its names.</summary>
    /// <param name="mean">For example <c>1 + k(Se(1 - q^k) + (1 - Sp)q^k)</c>.</param>
    /// <param name="cohort">The items in a cohort, as a formula in the size; null for the size itself.</param>
    /// <param name="options">The least size, and the values of names.</param>
    /// <exception cref="PoolCutException">
    /// A text is not a formula or has a name without a value, the mean does not depend on p, or the cohort does.
    /// </exception>
    public static Procedure ReadMean(string mean, string? cohort, FormulaOptions options)
    {
        ArgumentNullException.ThrowIfNull(mean);
        ArgumentNullException.ThrowIfNull(options);
        var reading = options.Reader().Mean(mean, cohort);
        return FormulaProcedure.Create(FormulaProcedure.Define(mean, cohort, reading), reading, options.MinN);
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Whether no test errs, by the conditions or by a formula's own Se and Sp.</summary>
    internal bool HasPerfectTest(Conditions conditions) => conditions.Assay.IsPerfect && !Model.HoldsErrors;

    /// <summary>Whether Ungar's bound applies, which needs independent items too.</summary>
    internal bool IsBoundByUngar(Conditions conditions) => HasPerfectTest(conditions) && conditions.Correlation == 0;

    /// <summary>The protocol, before its first round.</summary>
    internal abstract Protocol Start(ProtocolSetup setup);

    /// <summary>How the design of size n tests too few items for a cohort: by default, as a smaller design.</summary>
    internal virtual IEnumerable<Lot> PartFilled(int n, int items) =>
        [items == 1 ? Lot.OneAlone : new(new Design(this, items), Count: 1)];

    /// <summary>Evaluates one size, without a <see cref="Check"/>.</summary>
    internal Evaluation Evaluate(int n, double p, Conditions conditions, CancellationToken cancellation) =>
        Model.Evaluate(Shape, n, p, conditions, cancellation);

    /// <summary>The excess of pooling over testing one by one, and the n that the limits allow.</summary>
    /// <exception cref="PoolCutException">The conditions have no meaning here, or no design meets them.</exception>
    internal SavingModel Saving(Conditions conditions)
    {
        CheckItems(conditions);
        return Model.Saving(this, conditions);
    }

    /// <summary>Refuses conditions that have no meaning for this procedure at this size.</summary>
    internal void Check(int n, Conditions conditions)
    {
        CheckItems(conditions);
        Model.Check(conditions);

        var assay = conditions.Assay;
        if (assay.Stages is { } given && given != Shape.Stages(n))
            throw new PoolCutException(new WrongNumberOfStages(this, Shape.Stages(n), given));
        if (assay is not { Dilution: { } curve, LargestPool: { } largest } || Shape.LargestPool(n) <= largest)
            return;
        if (largest == curve.LargestSize)
            throw new PoolCutException(new DesignBeyondDilution(this, n, largest));
        throw new PoolCutException(new DesignDilutedToChance(this, n, largest));
    }

    private void CheckItems(Conditions conditions)
    {
        conditions.Check();
        if (conditions.Correlation > 0 && !Model.TakesCorrelation)
            throw new PoolCutException(new NoModelForClusters(this));
        if (conditions.Diseases is not null && Model is not TreeModel)
            throw new PoolCutException(new NoModelForDiseases(this));
    }
}

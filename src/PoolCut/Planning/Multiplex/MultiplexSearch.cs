using PoolCut.Laboratory;
using PoolCut.Planning.Hierarchies;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning.Multiplex;

/// <summary>The best of all hierarchies for several diseases, with unequal sub-pools and depths.</summary>
/// <remarks>
/// A floor on each disease's mean sensitivity couples the items. So where the best of all hierarchies breaks it, it is
/// held for every item instead, and the difference in cost is given as the doubt.
/// </remarks>
internal sealed class MultiplexSearch : TreeSearch
{
    /// <summary>A step here is dearer than one of <see cref="FloorSearch"/>, for which budgets are set.</summary>
    private const int StepCost = 8;

    private readonly MultiplexGoal goal;
    private readonly long budget;
    private double widestGap;

    public MultiplexSearch(Conditions conditions, int cap, int rounds, long budget, CancellationToken cancellation)
        : base(conditions, cap, MultiplexGoal.MostItems, rounds, cancellation)
    {
        goal = new(conditions, Largest, Rounds);
        this.budget = budget;
    }

    /// <summary>With two rounds, every item has the mean sensitivity.</summary>
    private bool HasUnlikePlaces => Rounds > 2;

    public override Contender Best(double p)
    {
        var free = BestOf(goal, p)!;
        if (ContenderOf(free).IsAllowed(p))
            return ContenderOf(free);
        var floor = Conditions.MinSensitivity!.Value - SensitivityFloor.SearchAllowance;
        if (BestOf(goal with { Floor = _ => floor }, p) is not { } held)
            return Contender.Nothing;
        var gap = 1 - Value(free, p) / Value(held, p);
        if (gap > widestGap && HasUnlikePlaces)
        {
            widestGap = gap;
            Raise(new FloorHeldForEveryItem(gap));
        }

        return ContenderOf(held);
    }

    /// <summary>That of two rounds. More can find more only where a later stage is more sensitive.</summary>
    public override double HighestSensitivity(double p) => Enumerable.Range(2, Largest - 1)
        .Max(size => Evaluate(new(PoolTree.Flat(size)), p).LeastSensitivity);

    protected override TreeSearch Under(int otherCap) =>
        new MultiplexSearch(Conditions, otherCap, Rounds, budget, Cancellation);

    private double Value(PoolTree tree, double p) => Evaluate(ContenderOf(tree).Design!, p).Value;

    private PoolTree? BestOf(MultiplexGoal among, double p)
    {
        var steps = new StepBudget(budget / StepCost);
        var best = LeastRatio.Find(Conditions, p, CheapestAt, objective: contender => contender.At(p));
        if (steps.IsExhausted)
            Raise(new MultiplexSearchCutShort());
        return best.Design?.Procedure.Pools;

        // Here a design counts whether or not it meets the floor.
        Contender CheapestAt(double price) =>
            new MultiplexTrees(among, p, price, steps, Cancellation).Cheapest(batch: null) is { Full: var tree }
                ? new(ContenderOf(tree).Design, at => Value(tree, at))
                : Contender.Nothing;
    }
}
